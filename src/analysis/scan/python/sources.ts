import { posix } from 'node:path';
import type { Site } from '../../python-flow/scopes.js';
import type { Sources } from '../../python-flow/sources.js';
import { allInputs, FUNCTIONS, type Inputs } from '../../python-flow/folding.js';
import { type Library, OWN_VOCABULARY } from '../../python-flow/program.js';
import {
  changed,
  EMPTY,
  hole,
  HOLES,
  isKnown,
  literal,
  madeFrom,
  type Mark,
  marked,
  sequence,
  union,
  UNKNOWN,
  type Value,
} from '../../python-flow/values.js';
import type { Destination } from '../destinations.js';
import { decoded, decodedByUnknown, hidden, scrambled } from './decoders.js';
import { allMarks, destinationsOf, mark, marksOf, placeOf } from './marks.js';
import { RESULTS, secretMarks, variable } from './results.js';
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
  secretAtAddress,
  secretInFile,
  secretInKeychain,
  secretPrintedBy,
  WHOLE_ENVIRONMENT,
} from './tables/secrets.js';

const ENVIRONMENT = marked(UNKNOWN, { ...mark('secret', { secret: WHOLE_ENVIRONMENT }), select: variable });
const OBJECTS = new Map([
  ['os.environ', ENVIRONMENT],
  ['os.sep', literal('/')],
  ['os.path.sep', literal('/')],
  ['sys.executable', literal('python')],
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
    if (!effect)
      return names.length > 0
        ? names.map((name) => RESULTS.get(name)?.(inputs, node, fresh)).find(Boolean)
        : decodedByUnknown(inputs, node);
    const subject = subjectOf(effect, inputs);
    if (isSupposedRequest(effect) && !isRequest(site, subject)) return undefined;
    return resultOf(effect, names.find((name) => EFFECTS.has(name)) ?? '', subject, inputs, site, fresh);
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
export function targetsOf(
  { kind }: Effect,
  name: string,
  subject: Value,
  { receiver }: Inputs,
): Destination[] {
  // Without a scheme, `status.json` is a path. Only urllib3 takes it for a host.
  const needsScheme = (kind === 'request' || kind === 'retrieve') && !name.startsWith('urllib3');
  const mayBeUrl = (text: string): boolean => text.includes('://') || text.search(HOLES) === 0;
  const named = destinationsOf(
    needsScheme ? changed(subject, { texts: subject.texts.filter(mayBeUrl) }) : subject,
  );
  return named.length > 0 ? named : marksOf('peer', allMarks(receiver)).flatMap(({ to }) => to ?? []);
}

function resultOf(
  effect: Effect,
  name: string,
  subject: Value,
  inputs: Inputs,
  site: Site,
  fresh: string,
): Value | undefined {
  const plain = changed(UNKNOWN, { texts: [fresh], isOpen: subject.isOpen || inputs.receiver.isOpen });
  const forEachTarget = (markOf: (target?: Destination) => Mark): Mark[] => {
    const targets = targetsOf(effect, name, subject, inputs);
    return targets.length > 0 ? targets.slice(0, 4).map(markOf) : [markOf()];
  };
  switch (effect.kind) {
    case 'request':
    case 'exchange':
      return marked(
        plain,
        ...forEachTarget((from) => mark('download', { from })),
        ...subject.texts.flatMap((address) => secretMarks(secretAtAddress(address))),
      );
    case 'lookup':
      return allInputs(inputs).some(({ texts }) => /^txt$/i.test(texts[0] ?? ''))
        ? marked(plain, ...forEachTarget((from) => mark('download', { from })))
        : undefined;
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
      return decoded(name, subject, inputs.args[1]?.texts[0] ?? '', placeOf(site));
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
  return program === 'cat'
    ? words.flatMap((word) => secretMarks(secretInFile(word)))
    : secretMarks(secretPrintedBy(words));
}
