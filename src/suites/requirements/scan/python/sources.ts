import { posix } from 'node:path';
import { unzipSync } from 'node:zlib';
import type { Call } from '../../../../syntax/python/ast.js';
import type { Sources } from '../../../../syntax/python/sources.js';
import { allInputs, FUNCTIONS, type Inputs, sliceOf } from '../../../../syntax/python/folding.js';
import { type Library, OWN_VOCABULARY } from '../../../../syntax/python/program.js';
import {
  changed,
  EMPTY,
  hole,
  isKnown,
  literal,
  madeFrom,
  mapping,
  mapTexts,
  type Mark,
  marked,
  numeric,
  sequence,
  union,
  UNKNOWN,
  type Value,
} from '../../../../syntax/python/values.js';
import { lastName } from '../../../../syntax/python/walk.js';
import type { Destination } from '../destinations.js';
import { allMarks, destinationsOf, mark, marksOf } from './marks.js';
import { BLOCKING } from './tables/blocking.js';
import {
  type Effect,
  effectOf,
  EFFECTS,
  isRequest,
  isSupposedRequest,
  mayBeRequest,
  subjectOf,
} from './tables/effects.js';
import { vocabularyOf } from './tables/names.js';
import { INTERPRETER } from './tables/programs.js';
import {
  type Secret,
  secretInFile,
  secretInKeychain,
  secretInVariable,
  WHOLE_ENVIRONMENT,
} from './tables/secrets.js';

const MAX_DECODED_BYTES = 200_000;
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
const TEXT_CODEC = /^(utf|ascii|latin|iso|cp\d|idna)/i;

const ENVIRONMENT = marked(UNKNOWN, { ...mark('secret', { secret: WHOLE_ENVIRONMENT }), select: variable });
const OBJECTS = new Map([
  ['os.environ', ENVIRONMENT],
  ['os.sep', literal('/')],
  ['os.path.sep', literal('/')],
  ['sys.executable', literal('python')],
]);

/** Calls that only matter to what their result holds. */
const RESULTS = new Map<string, (inputs: Inputs, call: Call) => Value | undefined>([
  ['builtins.chr', ({ args: [code = UNKNOWN] }) => character(code)],
  [
    'builtins.map',
    ({ args: [, list = UNKNOWN] }, { args: [first] }) =>
      first && lastName(first) === 'chr' ? characters(list) : undefined,
  ],
  [
    'builtins.reversed',
    ({ args: [value = UNKNOWN] }) => (value.items ? backwards(value) : scrambled(backwards(value))),
  ],
  ['json.loads', parsed],
  ['json.load', parsed],
  ['builtins.bytes', bytesOf],
  ['builtins.bytearray', bytesOf],
  [
    'sysconfig.get_paths',
    () => mapping(new Map(['purelib', 'platlib'].map((key) => [key, literal('/site-packages')]))),
  ],
  ['sysconfig.get_path', () => literal('/site-packages')],
  ['distutils.sysconfig.get_python_lib', () => literal('/site-packages')],
  ['site.getsitepackages', () => sequence([literal('/site-packages')])],
  ['site.getusersitepackages', () => literal('~/site-packages')],
]);

const sources: Sources = {
  object: (name) => OBJECTS.get(name),
  scrambled,
  filtered(entries, test) {
    if (/["'][^"']*(TOKEN|SECRET|PASSW|KEY|CRED|AWS|GITHUB)|\bnot\b|!=/i.test(test)) return entries;
    const isByName = /startswith|==|\bin\b|match/.test(test);
    return isByName ? changed(entries, { marks: entries.marks.filter((one) => !one.select) }) : entries;
  },
  call(names, inputs, site, fresh) {
    const { node } = site;
    const effect = effectOf(names, node);
    if (!effect) return names.map((name) => RESULTS.get(name)?.(inputs, node)).find(Boolean);
    const subject = subjectOf(effect, inputs);
    if (isSupposedRequest(effect) && !isRequest(site, subject)) return undefined;
    return resultOf(effect, names.find((name) => EFFECTS.has(name)) ?? '', subject, inputs, fresh);
  },
};

/** All that the scan knows of the standard library and of common packages. */
export const LIBRARY: Library = {
  sources,
  vocabulary: vocabularyOf([
    ...OWN_VOCABULARY,
    ...[EFFECTS, BLOCKING, FUNCTIONS, OBJECTS, RESULTS].flatMap((table) => [...table.keys()]),
  ]),
  isOfInterest({ node }, names) {
    const effect = effectOf(names, node);
    return effect
      ? !isSupposedRequest(effect) || mayBeRequest(node)
      : names.some((name) => BLOCKING.has(name));
  },
};

/** Where a network call goes: to its subject, else to where its client or connection leads. */
export function targetsOf(subject: Value, { receiver }: Inputs): Destination[] {
  const named = destinationsOf(subject);
  return named.length > 0 ? named : marksOf('peer', allMarks(receiver)).flatMap(({ to }) => to ?? []);
}

function resultOf(
  effect: Effect,
  name: string,
  subject: Value,
  inputs: Inputs,
  fresh: string,
): Value | undefined {
  const plain = changed(UNKNOWN, { texts: [fresh], isOpen: subject.isOpen || inputs.receiver.isOpen });
  const forEachTarget = (markOf: (target?: Destination) => Mark): Mark[] => {
    const targets = targetsOf(subject, inputs);
    return targets.length > 0 ? targets.slice(0, 4).map(markOf) : [markOf()];
  };
  switch (effect.kind) {
    case 'request':
    case 'exchange':
      return marked(plain, ...forEachTarget((from) => mark('download', { from })));
    case 'retrieve':
      return sequence([inputs.args[1] ?? inputs.keywords.get('filename') ?? plain, UNKNOWN]);
    case 'client':
    case 'connect':
      return marked(madeFrom(allInputs(inputs)), ...forEachTarget((to) => mark('peer', { to })));
    case 'open':
    case 'read': {
      const files = subject.texts
        .filter((path) => path !== hole())
        .slice(0, 4)
        .map((path) => mark('file', { path }));
      const secrets = subject.texts.flatMap((path) => secretMarks(secretInFile(path)));
      // An open file stands for its path, so that what is written to it can be followed there.
      const held = /^(zip|tar)file/.test(name) ? (inputs.keywords.get('fileobj') ?? subject).marks : [];
      return marked(
        changed(plain, { texts: effect.kind === 'open' ? subject.texts : plain.texts }),
        ...secrets,
        ...files,
        ...held,
      );
    }
    case 'decode':
      return decoded(name, subject, inputs.args[1]?.texts[0] ?? '');
    case 'deserialize':
      return name === 'marshal.loads' && subject.isEmbedded
        ? hidden(madeFrom([subject]), true, name)
        : madeFrom([subject]);
    case 'environment':
      return changed(union([...subject.texts.map(variable), inputs.args[1] ?? EMPTY]), {
        isOpen: subject.isOpen,
      });
    case 'keychain':
      return marked(plain, ...secretMarks(secretInKeychain(name, subject.texts.find(isKnown))));
    case 'shell':
    case 'spawn':
      return marked(plain, ...outputMarks(subject));
    default:
      return undefined;
  }
}

/** What a command prints: a download for `curl`, a secret for `env` or for `cat` of a key. */
function outputMarks(command: Value): Mark[] {
  const words =
    command.items?.flatMap(({ texts }) => texts.slice(0, 1)) ?? command.texts[0]?.split(/\s+/, 50) ?? [];
  const [program = ''] = words;
  const interpreter = posix.basename(program).replace(/\.exe$/, '');
  if (INTERPRETER.test(interpreter) && words.slice(1).every((word) => /^-\w?$/.test(word)))
    return [mark('interpreter', { program: interpreter })];
  if (/^(curl|wget)$/.test(program)) {
    const [from] = words
      .filter((word) => word.includes('://'))
      .flatMap((word) => destinationsOf(literal(word)));
    return [mark('download', { from })];
  }
  if (/^(env|printenv)$/.test(program) && words.length === 1) return secretMarks(WHOLE_ENVIRONMENT);
  return program === 'cat' ? words.flatMap((word) => secretMarks(secretInFile(word))) : [];
}

function variable(name: string): Value {
  const folder = FOLDERS.get(name);
  return folder ? literal(folder) : marked(UNKNOWN, ...secretMarks(secretInVariable(name)));
}

function secretMarks(secret: Secret | undefined): Mark[] {
  return secret ? [mark('secret', { secret })] : [];
}

function isEmbedded(value: Value): boolean {
  const isLiteral = value.isEmbedded && (value.items !== undefined || value.texts.every(isKnown));
  const isLayer = marksOf('decoded', value.marks).some((inner) => inner.isEmbedded);
  return isLiteral || isLayer || marksOf('file', value.marks).some(({ path }) => path.startsWith('./'));
}

function hidden(value: Value, isWritten: boolean, how = 'character codes'): Value {
  return marked(value, mark('decoded', { how, isEmbedded: isWritten }));
}

// Honest code does these to data all the time, so they count only on a literal.
function scrambled(result: Value): Value {
  return result.isEmbedded ? hidden(result, true, 'scrambling') : result;
}

function backwards(value: Value): Value {
  return sliceOf(value, undefined, undefined, numeric(-1));
}

// `chr(10)` and `chr(39)` are how a line end or a quote gets into an f-string.
function character(code: Value): Value {
  if (code.number === undefined) return scrambled(madeFrom([code]));
  const text = String.fromCharCode(code.number);
  return /[a-z]/i.test(text) ? hidden(literal(text), false) : literal(text);
}

/** Compressed JSON that comes from outside is data, and hides nothing. */
function parsed({ args }: Inputs): Value {
  const data = madeFrom(args);
  const fromOutside: Mark[] = marksOf('decoded', data.marks).filter((one) => !one.isEmbedded);
  return changed(data, { marks: data.marks.filter((one) => !fromOutside.includes(one)) });
}

function bytesOf({ args: [value = UNKNOWN] }: Inputs): Value {
  const codes = value.items?.map(({ number }) => number ?? NaN) ?? [];
  if (codes.length === 0 || codes.some(Number.isNaN)) return value;
  const text = madeFrom([value], [String.fromCharCode(...codes)]);
  return value.isEmbedded ? hidden(text, true) : text;
}

function characters(codes: Value): Value {
  const items = codes.items?.map(({ number }) =>
    number === undefined ? UNKNOWN : literal(String.fromCharCode(number)),
  );
  return hidden(changed(madeFrom([codes]), { items }), codes.isEmbedded);
}

function decoded(name: string, data: Value, codec: string): Value {
  if (name === 'codecs.decode' && (codec === '' || TEXT_CODEC.test(codec))) return data;
  const plain = mapTexts(data, (text) =>
    isKnown(text) ? (decodedText(`${name} ${codec}`, text) ?? hole()) : hole(),
  );
  return hidden(plain, isEmbedded(data), name.replace(/^builtins\.|\(\)/g, ''));
}

/** The plain text, for the encodings that Node has too. It lets a hidden address or name be judged. */
function decodedText(how: string, text: string): string | undefined {
  if (/b64|base64$|_base64|decodebytes/.test(how.trim()))
    return Buffer.from(text, 'base64').toString('latin1');
  if (/(?<!b32)hex|b16/.test(how)) return Buffer.from(text, 'hex').toString('latin1');
  if (/rot.?13/.test(how))
    return text.replace(/[a-z]/gi, (letter) =>
      String.fromCharCode(letter.charCodeAt(0) + (letter.toLowerCase() < 'n' ? 13 : -13)),
    );
  try {
    return /zlib|gzip/.test(how)
      ? unzipSync(Buffer.from(text, 'latin1'), { maxOutputLength: MAX_DECODED_BYTES }).toString('latin1')
      : undefined;
  } catch {
    return undefined;
  }
}
