import { namesIn } from './names.js';

/** What a call waits for. The last two are brief, and only warn. */
export type Wait =
  | 'the network'
  | 'a timer'
  | 'another program'
  | 'another thread'
  | 'a database'
  | 'a device'
  | 'the keyboard'
  | 'a file'
  | 'certificate files';

const VERBS = '{get,post,put,patch,delete,head,options,request}';

const ROWS: [wait: Wait, names: string][] = [
  ['a timer', 'time.sleep'],
  [
    'the network',
    `{requests,requests.Session(),httpx,httpx.Client()}.${VERBS} {requests.Session,httpx.Client}().send httpx{,.Client()}.stream`,
  ],
  [
    'the network',
    'urllib.request.{urlopen,urlretrieve} urllib3{,.PoolManager()}.{request,urlopen} httplib2.Http().request',
  ],
  ['the network', 'http.client.HTTPConnection().{connect,request,getresponse} websocket.create_connection'],
  [
    'the network',
    'socket.{create_connection,gethostbyname,gethostbyname_ex,gethostbyaddr,getaddrinfo,getfqdn} dns.resolver.{resolve,query}',
  ],
  [
    'the network',
    'socket.socket().{connect,accept,recv,recvfrom,recv_into,sendall} ssl.get_server_certificate',
  ],
  [
    'the network',
    'smtplib.SMTP().{connect,login,sendmail,send_message} ftplib.FTP().{connect,login,retrbinary,storbinary}',
  ],
  [
    'the network',
    'imaplib.IMAP4 telnetlib.Telnet().{read_until,read_all,expect} paramiko.SSHClient().{connect,exec_command}',
  ],
  [
    'another program',
    'os.{system,popen,wait} subprocess.{run,call,check_call,check_output,getoutput,getstatusoutput}',
  ],
  ['the network', 'smtplib.SMTP ftplib.FTP telnetlib.Telnet select.select'],
  [
    'the network',
    'urllib3.HTTPConnectionPool().{request,urlopen} pycurl.Curl().{perform,perform_rb,perform_rs}',
  ],
  ['the network', 'boto3.client().* xmlrpc.client.ServerProxy().*'],
  ['another program', 'subprocess.Popen().{wait,communicate} multiprocessing.Process().join'],
  ['another thread', 'threading.Thread().join threading.Event().wait queue.Queue().{get,join}'],
  ['another thread', 'concurrent.futures.{Thread,Process}PoolExecutor().submit().result'],
  ['another program', 'pexpect.run pexpect.spawn().{expect,expect_exact}'],
  [
    'the network',
    'paho.mqtt.client.Client().{connect,reconnect,loop_forever} paho.mqtt.{publish.single,publish.multiple,subscribe.simple}',
  ],
  [
    'the network',
    'websockets.sync.client.connect websocket.create_connection().recv pika.BlockingConnection zeep.Client poplib.POP3{,_SSL} feedparser.parse',
  ],
  [
    'the network',
    'pymodbus.client{,.sync}.ModbusTcpClient().{connect,read_holding_registers,read_input_registers,read_coils,write_register,write_coil}',
  ],
  [
    'a database',
    'sqlalchemy.create_engine().{connect,begin,execute} sqlalchemy.orm.{Session(),sessionmaker()()}.{execute,commit,scalar,scalars}',
  ],
  [
    'a database',
    `pymongo.MongoClient().{find_one,insert_one,insert_many,update_one,update_many,replace_one,delete_one,delete_many,
      count_documents,aggregate,bulk_write,command}`,
  ],
  [
    'a database',
    '{sqlite3,psycopg2}.connect {sqlite3,psycopg2}.connect().{execute,executemany,executescript,commit}',
  ],
  ['a database', 'redis.Redis().* redis.Redis().pipeline().execute'],
  ['a device', 'serial.Serial().{read,readline,read_until}'],
  ['the keyboard', 'builtins.input getpass.getpass'],
  [
    'a file',
    'builtins.open pathlib.Path().{open,read_text,read_bytes,write_text,write_bytes,glob,rglob,iterdir}',
  ],
  [
    'a file',
    'os.{listdir,scandir,walk} glob.{glob,iglob} shutil.{copy,copy2,copyfile,copytree,move,rmtree} zipfile.ZipFile tarfile.open',
  ],
  ['a file', 'configparser.{Raw,}ConfigParser().read dotenv.{load_dotenv,dotenv_values}'],
  [
    'certificate files',
    'ssl.create_default_context ssl.SSLContext().{load_default_certs,load_verify_locations,load_cert_chain}',
  ],
];

export const BLOCKING = new Map(
  ROWS.flatMap(([wait, names]) => namesIn(names).map((name) => [name, wait] as const)),
);

/** Signs in the text that one of those calls does not wait. */
export const NOT_BLOCKING: { call: RegExp; sign: RegExp; within: 'call' | 'function' | 'file' }[] = [
  { call: /^time\.sleep$/, sign: /\(0\)$/, within: 'call' },
  {
    call: /^(select|threading|queue|multiprocessing)\./,
    sign: /[(,=] *(0(\.0)?|False) *[,)]/,
    within: 'call',
  },
  { call: /^queue\..*get$/, sign: /\.(empty|qsize)\(\)/, within: 'function' },
  {
    call: /^(smtplib\.SMTP|ftplib\.FTP|telnetlib\.Telnet)$/,
    sign: /^[\w.]+\(\s*(\)|(?!host)\w+=)/,
    within: 'call',
  },
  {
    call: /^boto3/,
    sign: /\.(generate_presigned_\w+|get_paginator|get_waiter|can_paginate|close)\(/,
    within: 'call',
  },
  {
    call: /^subprocess\.Popen\(\)\.(wait|communicate)$/,
    sign: /\bwhile\b[^]{0,120}?\.poll\(\)[^]{0,120}?\bawait\b/,
    within: 'function',
  },
  { call: /\.open$/, sign: /^[\w.]+\(\s*(os\.devnull|["']\/dev\/null["'])/, within: 'call' },
  { call: /^pexpect/, sign: /async_ *=/, within: 'call' },
  { call: /^concurrent/, sign: /wrap_future|\.done\(\)/, within: 'function' },
  { call: /^redis\..*\*$/, sign: /\.(pubsub|lock|register_script|close)\(/, within: 'call' },
  { call: /^feedparser/, sign: /^(?![^]*(https?:|url))/i, within: 'call' },
  { call: /^socket\.getaddrinfo$/, sign: /NUMERIC/, within: 'function' },
  { call: /^socket\.socket\(\)\.connect$/, sign: /SOCK_DGRAM/, within: 'function' },
  { call: /^(tarfile|zipfile)/, sign: /fileobj|BytesIO/, within: 'function' },
  { call: /^psycopg2/, sign: /POLL_OK/, within: 'file' },
  { call: /^sqlite3\.connect$/, sign: /:memory:["']\)/, within: 'call' },
];
