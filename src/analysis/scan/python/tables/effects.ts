import type { Call } from '../../../../syntax/python/ast.js';
import type { Inputs } from '../../../python-flow/folding.js';
import type { Site } from '../../../python-flow/scopes.js';
import { EMPTY, type Value } from '../../../python-flow/values.js';
import { lastName } from '../../../../syntax/python/walk.js';
import { namesIn } from './names.js';

export type EffectKind =
  /** Uses the network, and gives what came back. */
  | 'request'
  /** Uses the network, and gives a connection. */
  | 'connect'
  /** Gives something that will talk to an address, and does not yet. */
  | 'client'
  /** Sends or receives over a connection. */
  | 'exchange'
  | 'lookup'
  /** Shows an address to the user, whose browser then asks for it. */
  | 'browse'
  /** Saves what an address gives under the path that follows it. */
  | 'retrieve'
  | 'evaluate'
  /** Runs bytes as machine code. */
  | 'jump'
  | 'deserialize'
  /** Runs a line in a shell. */
  | 'shell'
  /** Runs a program, given as a list or a line. */
  | 'spawn'
  /** Runs a program, given as separate arguments. */
  | 'spawn-arguments'
  /** Runs a file as code or as a library. */
  | 'load'
  /** Writes to the input of a running program. */
  | 'feed'
  | 'redirect'
  /** Reads or writes, by its mode. */
  | 'open'
  | 'read'
  | 'list'
  | 'write'
  /** Changes or removes something, and puts no data in it. */
  | 'alter'
  /** Adds its subject to the archive that it is called on. */
  | 'pack'
  /** Reads its subject and writes the path that follows it. */
  | 'copy'
  /** Saves what it is called on under a path: an archive's files, or an image. */
  | 'unpack'
  | 'decode'
  | 'environment'
  /** Gives a secret that is in no file and no variable. */
  | 'keychain';

export interface Effect {
  kind: EffectKind;
  /** Where the address, path, command or code is: `self`, or a position and then its keywords. */
  subject: string[];
}

const VERBS = '{get,post,put,patch,delete,head,options}';
const CLIENTS =
  '{requests,requests.Session(),httpx,httpx.Client(),httpx.AsyncClient(),aiohttp.ClientSession()}';

const ROWS: [kind: EffectKind, subject: string, names: string][] = [
  ['request', '0 url', `${CLIENTS}.${VERBS} urllib.request.urlopen aiohttp.ClientSession().ws_connect`],
  [
    'request',
    '1 url',
    `${CLIENTS}.{request,stream} aiohttp.request urllib3{,.PoolManager()}.{request,urlopen}`,
  ],
  ['request', '0 uri request', 'httplib2.Http().request tornado.httpclient.{Async,}HTTPClient().fetch'],
  ['request', '0 request', '{requests.Session,httpx.Client,httpx.AsyncClient}().send'],
  ['request', '0 url', 'discord_webhook.DiscordWebhook'],
  ['browse', '0 url', 'webbrowser.{open,open_new,open_new_tab}'],
  ['retrieve', '0 url', 'urllib.request.urlretrieve'],
  ['client', '0 url host', 'urllib.request.Request http.client.HTTPConnection xmlrpc.client.ServerProxy'],
  ['client', '0 url host', 'urllib3.HTTPConnectionPool discord.SyncWebhook.from_url'],
  ['client', '0 base_url', 'aiohttp.ClientSession httpx.{Async,}Client'],
  ['client', '1 url', '{requests,httpx}.Request'],
  ['connect', '0 address', 'socket.create_connection socket.socket().{connect,connect_ex}'],
  ['connect', '0 host', 'asyncio.open_connection smtplib.SMTP ftplib.FTP telnetlib.Telnet imaplib.IMAP4'],
  [
    'connect',
    '0 uri url',
    'websockets{,.client,.sync.client,.asyncio.client}.connect websocket.create_connection',
  ],
  ['exchange', '1', 'socket.socket().sendto'],
  ['exchange', 'self', 'socket.socket().{send,sendall,sendfile,recv,recvfrom,makefile,read,write}'],
  [
    'exchange',
    'self',
    'http.client.HTTPConnection().{request,send,getresponse} telnetlib.Telnet().{write,read_all,read_until}',
  ],
  [
    'exchange',
    'self',
    'asyncio.open_connection()[0].{read,readline,readexactly,readuntil} asyncio.open_connection()[1].write',
  ],
  ['exchange', 'self', 'urllib3.HTTPConnectionPool().{request,urlopen} xmlrpc.client.ServerProxy().*'],
  ['exchange', 'self', 'pycurl.Curl().{perform,perform_rb,perform_rs} discord.SyncWebhook.from_url().send'],
  ['exchange', 'self', 'telebot.TeleBot().send_{message,document,photo}'],
  ['exchange', 'self', 'smtplib.SMTP().{sendmail,send_message} ftplib.FTP().{storbinary,storlines}'],
  [
    'exchange',
    'self',
    'websockets{,.client,.sync.client,.asyncio.client}.connect().{send,recv} websocket.create_connection().{send,recv}',
  ],
  [
    'lookup',
    '0 host qname',
    'socket.{gethostbyname,gethostbyname_ex,getaddrinfo} dns.resolver.{resolve,query}',
  ],

  [
    'evaluate',
    '0 source',
    'builtins.{exec,eval} six.exec_ types.FunctionType code.Interactive{Interpreter,Console}().{runsource,runcode,push}',
  ],
  ['evaluate', '0 stmt statement', 'timeit.{timeit,repeat,Timer} {cProfile,profile,pdb}.{run,runctx}'],
  ['jump', '0', 'ctypes.cast ctypes.CFUNCTYPE()'],
  ['jump', '1', 'ctypes.windll.kernel32.RtlMoveMemory'],
  ['jump', '2', 'ctypes.windll.kernel32.WriteProcessMemory'],
  ['deserialize', '0 f file', '{torch,numpy}.load pandas.read_pickle'],
  [
    'deserialize',
    '0 stream',
    '{pickle,marshal}.{load,loads} pickle.Unpickler yaml.{load,load_all,unsafe_load} jsonpickle.decode joblib.load',
  ],
  [
    'shell',
    '0 command cmd',
    'os.{system,popen} {subprocess,commands}.{getoutput,getstatusoutput} asyncio{,.subprocess}.create_subprocess_shell',
  ],
  [
    'spawn',
    '0 args',
    'subprocess.{run,call,check_call,check_output,Popen} pty.spawn pexpect.{spawn,run} os.startfile',
  ],
  ['spawn', '0 cmd', 'distutils.spawn.spawn setuptools.Command().spawn ctypes.windll.kernel32.WinExec'],
  ['spawn-arguments', '2', 'ctypes.windll.shell32.ShellExecute{A,W} win32api.ShellExecute'],
  ['spawn', '1', 'os.{execv,execve,execvp,execvpe,posix_spawn,posix_spawnp}'],
  ['spawn', '2', 'os.{spawnv,spawnve,spawnvp,spawnvpe}'],
  ['spawn-arguments', '0', 'asyncio{,.subprocess}.create_subprocess_exec os.{execl,execle,execlp,execlpe}'],
  ['spawn-arguments', '1', 'os.{spawnl,spawnle,spawnlp,spawnlpe}'],
  ['spawn', 'pip 0 args', 'pip{,._internal,._internal.cli.main}.main'],
  [
    'load',
    '0 path_name name',
    'runpy.run_path builtins.execfile ctypes.{CDLL,WinDLL,PyDLL} ctypes.{cdll,windll}.LoadLibrary zipimport.zipimporter',
  ],
  [
    'load',
    '1 location path',
    'importlib.util.spec_from_file_location importlib.machinery.Source{,less}FileLoader imp.load_source',
  ],
  ['load', '0', 'sys.path.append site.addsitedir'],
  ['load', '1', 'sys.path.insert'],
  ['feed', '0 input', 'subprocess.Popen().{communicate,stdin.write}'],
  ['redirect', '0', 'os.dup2'],

  ['open', '0 file filename name fileobj', 'builtins.open aiofiles.open zipfile.ZipFile tarfile.open'],
  ['open', 'self', 'pathlib.Path().open'],
  ['read', 'self', 'pathlib.Path().{read_text,read_bytes}'],
  [
    'read',
    '0 database path filenames',
    'sqlite3.connect os.open configparser.{Raw,}ConfigParser().read dotenv.dotenv_values',
  ],
  ['list', '0 path top', 'os.{listdir,scandir,walk} glob.{glob,iglob}'],
  ['list', 'self', 'pathlib.Path().{iterdir,glob,rglob}'],
  ['write', 'self', '{builtins,aiofiles}.open().{write,writelines} pathlib.Path().{write_text,write_bytes}'],
  ['write', '0', 'os.write'],
  ['alter', 'self', 'pathlib.Path().{unlink,touch,chmod}'],
  ['alter', '0 path', 'os.{remove,unlink,truncate,chmod,chown} shutil.{rmtree,chown}'],
  ['alter', '0', 'winreg.{SetValue,SetValueEx,DeleteValue,DeleteKey}'],
  ['pack', '0 name filename', 'tarfile.open().add zipfile.ZipFile().write'],
  ['copy', '2 root_dir', 'shutil.make_archive'],
  ['unpack', '0 fp', 'PIL.ImageGrab.grab().save'],
  ['unpack', '0 filename path', 'shutil.unpack_archive {zipfile.ZipFile,tarfile.open}().extractall'],
  [
    'copy',
    '0 src',
    'shutil.{copy,copy2,copyfile,copytree,copyfileobj,move} os.{rename,replace,symlink,link}',
  ],

  [
    'decode',
    '0 s',
    'base64.{b64,standard_b64,urlsafe_b64,b32,b32hex,b16,b85,a85,z85}decode base64.decode{bytes,string}',
  ],
  [
    'decode',
    '0',
    'binascii.{a2b_base64,a2b_hex,a2b_uu,unhexlify} builtins.{bytes,bytearray}.fromhex codecs.decode',
  ],
  ['decode', '0 data', '{zlib,gzip,bz2,lzma,brotli,zstandard}.decompress zlib.decompressobj().decompress'],
  [
    'decode',
    '0',
    'cryptography.fernet.Fernet().decrypt Crypto.Cipher.{AES,ARC4,DES3,ChaCha20}.new().decrypt',
  ],
  ['decode', 'fileobj', 'gzip.GzipFile'],
  ['decode', '0', 'stegano.lsb.reveal'],
  ['environment', '0 key', 'os.{getenv,getenvb} os.environ.{get,pop}'],
  ['keychain', 'self', 'boto3.Session().get_credentials pyperclip.paste PIL.ImageGrab.grab keyboard.record'],
  ['keychain', '0 service_name', 'keyring.{get_password,get_credential}'],
  [
    'keychain',
    'self',
    'browser_cookie3.{load,chrome,chromium,firefox,edge,brave,opera,safari} win32crypt.CryptUnprotectData netrc.netrc',
  ],
];

export const EFFECTS = new Map<string, Effect>(
  ROWS.flatMap(([kind, subject, names]) =>
    namesIn(names).map((name) => [name, { kind, subject: subject.split(' ') }] as const),
  ),
);

/** Calls that run what they are given only if their text fits. */
export const RUNS_ONLY_IF = new Map(
  Object.entries({
    'yaml.load': /^(?![^]*(Safe|Base|Full)Loader)/,
    'yaml.load_all': /^(?![^]*(Safe|Base|Full)Loader)/,
    'torch.load': /weights_only *= *False/,
    'numpy.load': /allow_pickle *= *True/,
    'ctypes.cast': /FUNCTYPE/,
  }),
);

/** A request on an object of unknown type, such as a session that the caller gives. It counts if its subject is a URL. */
const SUPPOSED_REQUEST: Effect = { kind: 'request', subject: ['0', 'url'] };
const SUPPOSED_BY_METHOD: Effect = { kind: 'request', subject: ['1', 'url'] };

/** What a call of unknown target is taken for, by the last part of its name. */
const SUPPOSED: [name: RegExp, effect: Effect][] = [
  [/^(get|post|put|patch|delete|head|ws_connect|fetch|urlopen)$/, SUPPOSED_REQUEST],
  [/^(request|stream)$/, SUPPOSED_BY_METHOD],
  [/^read_(text|bytes)$/, { kind: 'read', subject: ['self'] }],
  [/^write_(text|bytes)$/, { kind: 'write', subject: ['self'] }],
  [/^(load|read)_(yaml|json)/, { kind: 'read', subject: ['0'] }],
];

const ANY_SUPPOSED = new RegExp(SUPPOSED.map(([{ source }]) => source).join('|'));

const CLIENT_NAME = /(session|client|http|requests)$|^(s|sess)$/i;

export function effectOf(names: string[], { callee }: Call): Effect | undefined {
  for (const name of names) if (EFFECTS.has(name)) return EFFECTS.get(name);
  const name = lastName(callee);
  return names.length > 0 || !ANY_SUPPOSED.test(name)
    ? undefined
    : SUPPOSED.find(([pattern]) => pattern.test(name))?.[1];
}

export function isSupposedRequest(effect: Effect): boolean {
  return effect === SUPPOSED_REQUEST || effect === SUPPOSED_BY_METHOD;
}

/** Most calls of `get` are on a dict. This tells from the text alone which are worth a closer look. */
export function mayBeRequest(call: Call): boolean {
  const { callee, args, keywords } = call;
  if (isClientCall(call)) return true;
  const [first] = args;
  if (!first) return keywords.some(({ name }) => name === 'url');
  if (first.kind === 'string') return first.value.includes('://') || lastName(callee) === 'request';
  return (
    first.kind === 'template' ||
    lastName(callee) !== 'get' ||
    /ur[li]|endpoint|^[A-Z_]+$/.test(lastName(first))
  );
}

/** Whether a supposed request bears it out. */
export function isRequest({ node, scope }: Site<Call>, subject: Value): boolean {
  const { text } = scope.module;
  const isAwaited = /(await|async with) +\(?$/.test(text.slice(Math.max(0, node.start - 14), node.start));
  const hasOptions = node.keywords.some(({ name }) => /^(url|headers|json|params|timeout)$/.test(name ?? ''));
  const isClient = isClientCall(node);
  if (!subject.texts.some((one) => /^(https?|wss?):\/\//i.test(one)))
    return isClient && (hasOptions || (isAwaited && /ur[li]/i.test(text.slice(node.callee.end, node.end))));
  // A dict may have URLs for keys.
  return (
    isClient ||
    isAwaited ||
    hasOptions ||
    lastName(node.callee) !== 'get' ||
    /^\.(text|content|json)\b/.test(text.slice(node.end, node.end + 9))
  );
}

function isClientCall({ callee }: Call): boolean {
  const owner = callee.kind === 'attribute' ? callee.value : callee;
  return CLIENT_NAME.test(lastName(owner.kind === 'call' ? owner.callee : owner));
}

export function subjectOf({ subject }: Effect, { receiver, args, keywords }: Inputs): Value {
  for (const place of subject) {
    const value = place === 'self' ? receiver : /^\d/.test(place) ? args[Number(place)] : keywords.get(place);
    if (value) return value;
  }
  return keywords.get('') ?? EMPTY;
}
