import { allInputs, type Inputs } from '../../python-flow/folding.js';
import {
  changed,
  joined,
  literal,
  madeFrom,
  mapping,
  mapTexts,
  type Mark,
  marked,
  sequence,
  tracedFrom,
  UNKNOWN,
  type Value,
} from '../../python-flow/values.js';
import { DECODERS, type Result } from './decoders.js';
import { destinationsOf, mark, marksOf } from './marks.js';
import { namesIn } from './tables/names.js';
import { type Secret, secretInVariable } from './tables/secrets.js';

const FOLDERS = new Map(
  Object.entries({
    HOME: '~',
    USERPROFILE: '~',
    APPDATA: '~/AppData/Roaming',
    LOCALAPPDATA: '~/AppData/Local',
    TEMP: '/tmp',
    TMPDIR: '/tmp',
  }),
);

const ROWS: [names: string, result: Result][] = [
  [
    'sysconfig.get_paths',
    () => mapping(new Map(['purelib', 'platlib'].map((key) => [key, literal('/site-packages')]))),
  ],
  ['sysconfig.get_path distutils.sysconfig.get_python_lib', () => literal('/site-packages')],
  ['site.getsitepackages', () => sequence([literal('/site-packages')])],
  ['site.getusersitepackages', () => literal('~/site-packages')],
  ['os.path.expandvars', withVariables],
  [
    'winreg.{Open,Create}Key{,Ex}',
    ({ args: [, path = UNKNOWN] }) => mapTexts(path, (key) => `HKEY…\\${key}`),
  ],
  ['socket.socket().accept', () => sequence([marked(UNKNOWN, mark('peer', { isAccepted: true })), UNKNOWN])],
  ['telebot.TeleBot', chatBot],
  [
    'pkgutil.get_data pkg_resources.resource_{string,stream} importlib.resources.{read,open}_{text,binary}',
    resource,
  ],
  // An empty buffer stands for a file, so that what is packed into it can be followed.
  [
    'io.BytesIO',
    ({ args }, _, path) =>
      args.length > 0 ? undefined : marked(changed(UNKNOWN, { texts: [path] }), mark('file', { path })),
  ],
  [
    're.{findall,finditer,search,match,split,sub} textwrap.wrap email.mime.{text.MIMEText,application.MIMEApplication}',
    reshaped,
  ],
];

/** Calls that only matter to what their result holds. */
export const RESULTS = new Map<string, Result>([
  ...DECODERS,
  ...ROWS.flatMap(([names, result]) => namesIn(names).map((name) => [name, result] as const)),
]);

/** What an environment variable holds. */
export function variable(name: string): Value {
  const folder = FOLDERS.get(name);
  return folder ? literal(folder) : marked(UNKNOWN, ...secretMarks(secretInVariable(name)));
}

export function secretMarks(secret: Secret | undefined): Mark[] {
  return secret ? [mark('secret', { secret })] : [];
}

function withVariables({ args: [text = UNKNOWN] }: Inputs): Value {
  const named: Value[] = [];
  const { texts } = mapTexts(text, (whole) =>
    whole.replace(/\$\{?(\w+)\}?|%(\w+)%/g, (_, unix?: string, windows?: string) => {
      const value = variable((unix ?? windows ?? '').toUpperCase());
      named.push(value);
      return value.texts[0] ?? '';
    }),
  );
  return madeFrom([text, ...named], texts);
}

function chatBot({ args, keywords }: Inputs): Value {
  const token = args[0] ?? keywords.get('token') ?? UNKNOWN;
  const [to] = destinationsOf(joined([literal('https://api.telegram.org/bot'), token]));
  return marked(changed(UNKNOWN, { isOpen: token.isOpen }), mark('peer', { to }));
}

function resource({ args: [, name = UNKNOWN] }: Inputs): Value {
  return marked(
    changed(UNKNOWN, { isOpen: name.isOpen }),
    mark('file', { path: `./${name.texts[0] ?? ''}` }),
  );
}

/** A part of a secret is still secret, but a part of a download may be no more than a version number. */
function reshaped(inputs: Inputs, _: unknown, fresh: string): Value {
  const all = madeFrom(allInputs(inputs));
  return marked(tracedFrom([all], [fresh]), ...marksOf('secret', all.marks));
}
