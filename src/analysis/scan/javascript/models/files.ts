import { posix } from 'node:path';
import { MACHINE, type Site } from '../effects.js';
import type { Machine } from '../flow/machine.js';
import {
  arrayOf,
  concatAll,
  derived,
  HOLE,
  join,
  make,
  mapTexts,
  refTo,
  text,
  UNKNOWN,
  type Value,
} from '../flow/values.js';
import { HOME, inRelease, isAbsolute, ROOT, TEMP, tidy } from '../paths.js';
import { KEYCHAIN, marksOfFile } from '../secrets.js';
import { fromEncoding } from './decoders.js';
import { callBack, type Model, type Models } from './model.js';
import { writeTo } from './pipes.js';

/** What is in the file at a path. */
export function contentOf(machine: Machine, path: Value, site: Site): Value {
  for (const name of path.texts) machine.emit(site, { kind: 'read', path: tidy(name) });
  const marks = path.texts.flatMap((name) => [
    ...marksOfFile(name),
    ...(machine.written.get(tidy(name)) ?? []),
  ]);
  const embedded = path.texts.some((name) => isAbsolute(name) && inRelease(name) !== undefined);
  return make({ marks: [...new Set(marks)], embedded });
}

export function writeFile(machine: Machine, path: Value, content: Value, site: Site): void {
  writeTo(machine, { kind: 'file', paths: pathsOf(path) }, content, site);
}

const pathsOf = ({ texts }: Value): string[] => texts.map(tidy);

const read: Model = (machine, call) => {
  machine.noteEffect();
  const content = contentOf(machine, call.args[0] ?? UNKNOWN, call.site);
  callBack(machine, call, [UNKNOWN, content]);
  return content;
};

const write: Model = (machine, call) => {
  const [path = UNKNOWN, content = UNKNOWN, encoding = UNKNOWN] = call.args;
  machine.noteEffect();
  writeFile(
    machine,
    path,
    encoding.texts[0] === 'base64' ? fromEncoding(content, 'base64') : content,
    call.site,
  );
  return callBack(machine, call, []);
};

const copy: Model = (machine, call) => {
  const [from = UNKNOWN, to = UNKNOWN] = call.args;
  writeFile(machine, to, derived(contentOf(machine, from, call.site)), call.site);
  return callBack(machine, call, []);
};

const joinPath: Model = (_, { args }, name) => {
  const isRooted = ({ texts }: Value): boolean => texts.length > 0 && texts.every(isAbsolute);
  const start = name === 'path.resolve' ? Math.max(0, args.findLastIndex(isRooted)) : 0;
  // `..` after an unknown folder leads to another unknown folder.
  const keepHoles = (path: string): string =>
    path.startsWith(HOLE) && !tidy(path).startsWith(HOLE) ? `${HOLE}/${tidy(path)}` : tidy(path);
  return mapTexts(concatAll(args.slice(start), '/'), keepHoles);
};

const aboutMachine = (content?: string): Value => make({ texts: content ? [content] : [], marks: [MACHINE] });

export const FILES: Models = [
  [/^fs\.(readFile|readJson|readJSON|createReadStream)(Sync)?$/, read],
  [/^fs\.(writeFile|appendFile|outputFile|writeJson)(Sync)?$/, write],
  [/^fs\.(copyFile|copy|cp|rename|move|symlink|link)(Sync)?$/, copy],
  [
    /^fs\.createWriteStream$/,
    (machine, { args: [path = UNKNOWN], site }) => {
      writeFile(machine, path, UNKNOWN, site);
      return refTo({ kind: 'file', paths: pathsOf(path) });
    },
  ],
  [
    /^fs\.(rm|rmdir|unlink|remove|emptyDir)(Sync)?$/,
    (machine, call) => write(machine, { ...call, args: call.args.slice(0, 1) }, ''),
  ],
  [/^fs\.mkdtemp(Sync)?$/, (_, { args }) => mapTexts(args[0] ?? UNKNOWN, (start) => start + HOLE)],
  [
    /^fs\.readdir(Sync)?$/,
    (machine, call) => {
      const names = arrayOf(undefined, UNKNOWN);
      return join(names, callBack(machine, call, [UNKNOWN, names]));
    },
  ],
  [/^fs\.\w+$/, (machine, call) => (callBack(machine, call, []), UNKNOWN)],
  [/^path\.(join|resolve|normalize)$/, joinPath],
  [
    /^path\.dirname$/,
    (_, { args }) =>
      mapTexts(args[0] ?? UNKNOWN, (path) => (path.includes('/') ? posix.dirname(path) : HOLE)),
  ],
  [/^os\.homedir$/, () => aboutMachine(HOME)],
  [/^os\.tmpdir$/, () => text(TEMP)],
  [/^(os\.(hostname|userInfo|networkInterfaces)|dns\.getServers)$/, () => aboutMachine()],
  [/^process\.cwd$/, (machine) => (machine.phase === 'install' ? aboutMachine(ROOT) : UNKNOWN)],
  [/^keytar\.(find|get)/, () => make({ marks: [KEYCHAIN] })],
];
