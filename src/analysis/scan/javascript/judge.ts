import { groupBy } from '../../../core/collections.js';
import type { Severity } from '../../../core/model.js';
import { truncate } from '../../../core/text.js';
import {
  describeDestination,
  type Destination,
  isLocal,
  isOwnHost,
  isPublicResolver,
  oddityOf,
  siteOf,
} from '../destinations.js';
import type { Observation } from '../finding.js';
import type { ScanSubject } from '../model.js';
import type { SecurityRule } from '../rules.js';
import type { Effect, Mark, SecretMark, Site } from './effects.js';
import { HOLE } from './flow/values.js';
import { absolute, inRelease, programName, PROJECT, ROOT, TEMP } from './paths.js';

type Seen = Observation<SecurityRule>;
type Of<Kind extends Effect['kind']> = Extract<Effect, { kind: Kind }>;
type Subject = Omit<ScanSubject, 'deadline'>;

const ORDINARY_PROGRAM = new Set(
  `node-gyp node-gyp-build node-gyp-build-optional-packages node-gyp-build-test prebuild prebuild-install node-pre-gyp napi-postinstall
  cmake-js pkg-prebuilds-verify cmake make gmake ninja cargo rustc cc gcc g++ clang clang++ ld ldd pkg-config sw_vers xcrun xcode-select
  msbuild tsc babel rollup webpack esbuild husky patch-package only-allow opencollective opencollective-postinstall is-ci git echo printf
  true false exit : test [ [[ cd pwd ls dir mkdir mkdirp rm rmdir rimraf cp mv ln touch chmod cat head tail grep sed awk tr cut sort wc find
  which where command type uname getconf sysctl tar unzip gzip set unset sleep dirname basename readlink return shift read brew`.split(
    /\s+/,
  ),
);
/** Where packages publish the programs that they fetch. */
const RELEASE_HOST = /^(github|githubusercontent|npmjs|yarnpkg|npmmirror|nodejs)\./;
const STARTS_ITSELF =
  /\/\.ssh\/|\/\.(bashrc|zshrc|zshenv|profile|bash_profile|npmrc|gitconfig)$|\/(LaunchAgents|LaunchDaemons|Startup|autostart|systemd|cron[^/]*)\/|^\/etc\/|\/\.github\/workflows\/|^(~|\/)\/?\*?$/;

const seen = (rule: SecurityRule, severity: Severity, message: string, key?: string): Seen => ({
  rule,
  severity,
  message,
  key,
});
const shown = (text: string): string =>
  `\`${truncate(text.replaceAll(HOLE, '…').replace(`${ROOT}/`, '').replace(`${PROJECT}/`, ''), 80)}\``;
const nameOf = (destination?: Destination): string =>
  destination ? describeDestination(destination) : 'an address that is worked out at run time';

/** What the effects of a package's code amount to. */
export function judge(effects: Effect[], subject: Subject): { site: Site; seen: Seen }[] {
  const writes = groupBy(
    effects.filter(
      (effect): effect is Of<'write'> =>
        effect.kind === 'write' && effect.content.length > 0 && /\w/.test(effect.path),
    ),
    ({ path }) => absolute(path),
  );
  const writtenTo = (path: string): Mark[] =>
    (writes.get(absolute(path)) ?? []).flatMap(({ content }) => content);
  return effects.flatMap((effect) =>
    [...judgeEffect(effect, subject, writtenTo), ...hostInternals(effect, subject)].map((one) => ({
      site: effect.site,
      seen: one,
    })),
  );
}

function judgeEffect(effect: Effect, subject: Subject, writtenTo: (path: string) => Mark[]): Seen[] {
  const atInstall = effect.phase === 'install';
  switch (effect.kind) {
    case 'request':
      return judgeRequest(effect, subject);
    case 'execute':
      return effect.code.flatMap((mark) => judgeCode(mark, effect, subject));
    case 'load':
      // Data that is required is parsed, not run.
      return effect.path.endsWith('.json')
        ? []
        : writtenTo(effect.path).flatMap((mark) => judgeSavedCode(mark, effect, subject));
    case 'start': {
      const saved = writtenTo(effect.program).flatMap((mark) => judgeSavedCode(mark, effect, subject));
      return saved.length > 0 || !atInstall ? saved : judgeProgram(effect);
    }
    case 'write':
      return atInstall ? judgeWrite(effect) : [];
    case 'install-package':
      return atInstall && !ORDINARY_PROGRAM.has(effect.names)
        ? [
            seen(
              'install-network',
              'warning',
              `Installing the package fetches ${shown(effect.names)} with a package manager.`,
              effect.names,
            ),
          ]
        : [];
    case 'schedule':
      return atInstall
        ? [
            seen(
              'install-write',
              'error',
              `Installing the package has \`${effect.program}\` start something later on.`,
            ),
          ]
        : [];
    case 'remote-shell':
      return [
        seen(
          'remote-shell',
          'error',
          'A shell is tied to a network connection, so whoever is at the other end can run commands.',
        ),
      ];
    case 'disguise':
      return [
        seen(
          'hidden-code',
          'error',
          `The name \`${effect.name}\` is decoded at run time, which hides it from a reader.`,
        ),
      ];
    case 'obfuscation':
      return [
        atInstall
          ? seen('hidden-code', 'error', 'Obfuscated code runs when the package is installed.')
          : seen('hidden-code', 'warning', 'This file is obfuscated, so what it does could not be judged.'),
      ];
    case 'mention':
      // Shortened links and addresses fill documentation and error messages. They count when they are contacted.
      return /shortener|IP address/.test(oddityOf(effect.of) ?? '')
        ? []
        : oddDestination(effect.of, subject, 'names');
    case 'read':
    case 'uses':
      return [];
  }
}

function oddDestination(destination: Destination, subject: Subject, verb: string): Seen[] {
  const oddity = oddityOf(destination);
  return oddity && !isOwnHost(destination, subject)
    ? [
        seen(
          'odd-destination',
          'warning',
          `The code ${verb} ${nameOf(destination)}, ${oddity}.`,
          destination.host,
        ),
      ]
    : [];
}

function judgeRequest({ to, carries, phase }: Of<'request'>, subject: Subject): Seen[] {
  const outside = to.filter((destination) => !isLocal(destination));
  if (to.length > 0 && outside.length === 0) return [];
  const has = (kind: Mark['kind']): boolean => carries.some((mark) => mark.kind === kind);
  return (outside.length > 0 ? outside : [undefined]).flatMap((destination) => {
    const [where, key] = [nameOf(destination), destination?.host];
    const isOwn = destination !== undefined && isOwnHost(destination, subject);
    const leaks = carries.flatMap((mark) => {
      const severity =
        mark.kind === 'secret' &&
        severityOfLeak(mark, destination, phase === 'install' || has('hidden'), subject);
      return severity
        ? [
            seen(
              'secret-egress',
              severity,
              `The code sends ${mark.label} to ${where}.`,
              `${key} ${mark.label}`,
            ),
          ]
        : [];
    });
    const odd = destination ? oddDestination(destination, subject, 'contacts') : [];
    if (phase === 'install') {
      const network = has('machine')
        ? seen(
            'install-network',
            isOwn && !oddityOf(destination) ? 'warning' : 'error',
            `Installing the package sends facts about the machine or its user to ${where}.`,
            key,
          )
        : seen('install-network', 'warning', `Installing the package contacts ${where}.`, key);
      return [...leaks, network, ...odd];
    }
    if (!destination || isPublicResolver(destination)) return leaks;
    return [
      ...leaks,
      ...odd,
      ...(phase === 'import'
        ? [seen('import-time-network', 'warning', `Importing the package contacts ${where}.`, key)]
        : []),
      ...(isOwn
        ? []
        : [
            seen(
              'unexplained-host',
              'note',
              `The code contacts ${where}, which the package's metadata does not name.`,
              key,
            ),
          ]),
    ];
  });
}

function severityOfLeak(
  { grade, owners }: SecretMark,
  destination: Destination | undefined,
  isUnasked: boolean,
  subject: Subject,
): Severity | undefined {
  // An address that the caller gives is the caller's choice.
  if (!destination) return isUnasked && grade === 'store' && !owners ? 'error' : undefined;
  const [brand = ''] = siteOf(destination.host).split('.');
  const isMeantFor = (owner: string): boolean =>
    grade === 'guess' ? destination.host.includes(owner) || owner.includes(brand) : owner === brand;
  if (owners?.some(isMeantFor)) return undefined;
  const isOwn = isOwnHost(destination, subject);
  if (oddityOf(destination) && !isOwn)
    return grade === 'guess' && /webhook/.test(oddityOf(destination) ?? '') && owners?.length
      ? 'warning'
      : 'error';
  if (grade === 'guess')
    return isOwn || !owners?.length || owners.some((owner) => subject.name.includes(owner))
      ? undefined
      : 'warning';
  // Anyone can name a host in their own metadata, so it excuses a package's own key and no other.
  return isOwn && !(isUnasked && grade === 'store') ? 'warning' : 'error';
}

function judgeCode(mark: Mark, { by, partly, phase }: Of<'execute'>, subject: Subject): Seen[] {
  if (mark.kind === 'hidden')
    return [
      seen(
        'hidden-code',
        partly ? 'warning' : 'error',
        `Data hidden by ${mark.how} is decoded and given to ${by}.`,
      ),
    ];
  if (mark.kind !== 'remote') return [];
  const source = mark.from.find((destination) => !isLocal(destination));
  if (!source && (mark.from.length > 0 || (partly && phase !== 'install'))) return [];
  const isUnexplained = phase === 'install' || (source !== undefined && !isOwnHost(source, subject));
  const message = `What is fetched from ${nameOf(source)} ${partly ? 'becomes part of a command for' : 'is run by'} ${by}.`;
  return [seen('download-execute', isUnexplained && !partly ? 'error' : 'warning', message, source?.host)];
}

function judgeSavedCode(mark: Mark, { phase }: Effect, subject: Subject): Seen[] {
  if (mark.kind === 'hidden')
    return [
      seen('hidden-code', 'error', `Data hidden by ${mark.how} is written to a file that is then run.`),
    ];
  if (mark.kind !== 'remote') return [];
  const source = mark.from.find((destination) => !isLocal(destination));
  if (!source && mark.from.length > 0) return [];
  // Many honest packages fetch their own compiled program.
  const isOwn = !source || isOwnHost(source, subject) || RELEASE_HOST.test(siteOf(source.host));
  const rule = isOwn && phase === 'install' ? 'install-network' : 'download-execute';
  return [
    seen(
      rule,
      isOwn ? 'warning' : 'error',
      `A file is fetched from ${nameOf(source)} and then run.`,
      source?.host,
    ),
  ];
}

function judgeProgram({ program, by }: Of<'start'>): Seen[] {
  if (
    !by &&
    ORDINARY_PROGRAM.has(programName(program)) &&
    !/^(\.|\/tmp|~)/.test(program) &&
    !program.startsWith(ROOT)
  )
    return [];
  const what = /\w/.test(program)
    ? shown(program)
    : by
      ? 'code'
      : 'a program whose name is worked out at run time';
  const message = by
    ? `Installing the package has \`${by}\` run ${what}, which could not be read.`
    : `Installing the package runs ${what}, which is not a usual build tool.`;
  return [seen('install-process', 'warning', message, program)];
}

function judgeWrite({ path }: Of<'write'>): Seen[] {
  const full = absolute(path);
  const isHarmless =
    inRelease(path) !== undefined || full.startsWith(`${TEMP}/`) || /\/\.?cache\//i.test(full);
  if (isHarmless && !(path.startsWith(HOLE) && STARTS_ITSELF.test(full))) return [];
  return [
    seen(
      'install-write',
      STARTS_ITSELF.test(full) ? 'error' : 'warning',
      `Installing the package changes ${shown(full)}, outside its own folder.`,
      full,
    ),
  ];
}

function hostInternals(effect: Effect, { hostPaths }: Subject): Seen[] {
  if (effect.kind !== 'read' && effect.kind !== 'write') return [];
  const path = `/${effect.path}/`;
  const owned = path.startsWith(`/${ROOT}/`)
    ? undefined
    : hostPaths.find((name) => path.includes(`/${name.replace(/^\/|\/$/g, '')}/`));
  return owned
    ? [
        seen(
          'host-internals',
          'error',
          `The code ${effect.kind}s \`${owned}\`, which belongs to the host application.`,
          owned,
        ),
      ]
    : [];
}
