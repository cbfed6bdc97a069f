/** The names in a table's cell. They are parted by white space, and `os.{system,popen}` is two. `.*` is any other attribute. */
export function namesIn(cell: string): string[] {
  return (cell.match(/(?:\{[^}]*\}|[^\s{])+/g) ?? []).flatMap(expanded);
}

function expanded(pattern: string): string[] {
  const [, before, choices, after] = /^([^{]*)\{([^}]*)\}(.*)$/s.exec(pattern) ?? [];
  if (choices === undefined) return [pattern];
  return choices.split(',').flatMap((choice) => expanded(`${before}${choice.trim()}${after}`));
}

/** Each name, and the other spellings that the tables should read as it. */
const SPELLINGS: Record<string, string> = {
  builtins: '__builtin__ six.moves.builtins builtins.{builtins,__builtins__}',
  os: 'posix nt',
  'os.path': 'posixpath ntpath',
  'os.environ': 'os.environb os.environ.copy()',
  pickle: 'cPickle _pickle dill cloudpickle six.moves.cPickle',
  urllib: 'six.moves.urllib',
  'urllib.request': 'urllib2',
  'urllib.request.urlopen': 'urllib.urlopen urllib.request.{build_opener,URLopener,FancyURLopener}().open',
  'urllib.request.urlretrieve': 'urllib.urlretrieve wget.download',
  'http.client': 'httplib six.moves.http_client',
  'http.client.HTTPConnection': 'http.client.HTTPSConnection',
  requests: 'requests.{api,sessions} niquests curl_cffi.requests',
  'requests.Session': 'requests.session requests_oauthlib.OAuth{1,2}Session cloudscraper.create_scraper',
  'urllib3.PoolManager': 'urllib3.ProxyManager',
  'urllib3.HTTPConnectionPool': 'urllib3.{HTTPSConnectionPool,connection_from_url}',
  'dns.resolver': 'dns.resolver.Resolver()',
  'xmlrpc.client': 'xmlrpclib six.moves.xmlrpc_client',
  'xmlrpc.client.ServerProxy().*': 'xmlrpc.client.ServerProxy().*.*',
  'discord.SyncWebhook.from_url': 'discord.Webhook.from_url dhooks.Webhook',
  aiohttp: 'aiohttp.client',
  'smtplib.SMTP': 'smtplib.SMTP_SSL',
  'ftplib.FTP': 'ftplib.FTP_TLS',
  'imaplib.IMAP4': 'imaplib.IMAP4_SSL',
  'socket.socket()':
    'socket.{create_connection,create_server}() socket.socket().accept()[0] ssl.wrap_socket() ssl.SSLContext().wrap_socket()',
  'ssl.SSLContext()': 'ssl.create_default_context()',
  'builtins.open': 'io.open codecs.open {gzip,bz2,lzma,tokenize,wave}.open',
  'builtins.open()': 'os.fdopen() pathlib.Path().open() tempfile.{Named,}TemporaryFile()',
  'aiofiles.open': 'anyio.open_file trio.open_file',
  'pathlib.Path': 'pathlib.{Pure,}{Posix,Windows}Path pathlib.PurePath',
  'pathlib.Path()': `pathlib.Path.{home,cwd}() pathlib.Path()/ pathlib.Path().parent pathlib.Path().{glob,rglob,iterdir}()[]
    pathlib.Path().{joinpath,expanduser,resolve,absolute,with_name,with_suffix}()`,
  'sqlite3.connect()': 'sqlite3.{Connection,Cursor}() sqlite3.connect().cursor()',
  'psycopg2.connect': '{psycopg,pymysql,MySQLdb,mysql.connector,pyodbc}.connect',
  'psycopg2.connect()': 'psycopg2.connect().cursor()',
  'redis.Redis': 'redis.{StrictRedis,from_url} redis.Redis.from_url',
  'pymongo.MongoClient()':
    'pymongo.MongoClient(){.*,[]} pymongo.MongoClient().{get_database,get_default_database,get_collection}()',
  'boto3.Session': 'boto3.session.Session botocore.session.{Session,get_session}',
  'boto3.client': 'boto3.Session().{client,create_client}',
  'queue.Queue': 'queue.{Lifo,Priority,Simple}Queue multiprocessing.Queue',
  'setuptools.Command': `distutils.{cmd,core}.Command
    {setuptools,distutils}.command.{install.install,develop.develop,egg_info.egg_info,build.build,build_py.build_py,build_ext.build_ext}`,
  'telebot.TeleBot': 'telegram.Bot aiogram.Bot',
  'PIL.ImageGrab.grab': 'pyautogui.screenshot pyscreenshot.grab',
  'serial.Serial': 'serial.serial_for_url',
  winreg: '_winreg',
  'ctypes.CFUNCTYPE': 'ctypes.WINFUNCTYPE',
  'Crypto.Cipher': 'Cryptodome.Cipher',
};

/** Gives the function that spells a name as the tables do, or drops it if it leads to none of `names`. */
export function vocabularyOf(names: Iterable<string>): (name: string) => string | undefined {
  const spellings = new Map<string, string>();
  const others = Object.entries(SPELLINGS).flatMap(([name, cell]) =>
    namesIn(cell).map((other) => [other, name] as const),
  );
  for (const name of [...names, ...others.flat()])
    for (const { index } of name.matchAll(/[.([/]|$/g))
      spellings.set(name.slice(0, index), name.slice(0, index));
  for (const [other, name] of others) spellings.set(other, name);
  return (name) => spellings.get(name) ?? spellings.get(name.replace(/\.[a-z]\w*$/i, '.*'));
}
