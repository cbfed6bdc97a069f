import { groupBy } from '../../../core/collections.js';
import type { Finding } from '../../../core/model.js';
import {
  isOlder,
  sameSpec,
  sameVersion,
  specAllows,
  writtenAs,
} from '../../../ecosystems/common/ecosystem.js';
import { addressJudge } from './addresses.js';
import { disagreements } from './agreement.js';
import { digestChanges, digestsOf } from './digests.js';
import { type Edit, editsOf, type Moves } from './edits.js';
import { fileNotes, patchNotes, shown } from './file-notes.js';
import type { DependencyChange, Mention } from './model.js';
import { findingOn } from './rules.js';
import { scopeFinder } from './scope.js';
import { pinOf, type Side } from './side.js';
import type { FilePair } from './snapshot.js';
import { newBinding, originOf, withRegistry } from './registries.js';
import { denyingEntry } from '../facts/names.js';
import type { RequirementsSettings } from '../settings.js';

/** An edit with the version that it installs, where the files say. */
interface Resolved extends Edit {
  version?: string;
  chosenBy?: string;
}

interface Sides {
  base: Side;
  head: Side;
  judgeAddress: ReturnType<typeof addressJudge>;
  scopeOf: ReturnType<typeof scopeFinder>;
  oldScopeOf: ReturnType<typeof scopeFinder>;
}

const ROLE_ORDER = ['production', 'development', 'constraint'];

/** What one ecosystem's files change. Pure: it asks no service. */
export function compareSides(
  pairs: readonly FilePair[],
  base: Side,
  head: Side,
  {
    homeHosts,
    settings,
  }: { homeHosts: readonly string[]; settings: Pick<RequirementsSettings, 'development' | 'deny'> },
): DependencyChange[] {
  const { ecosystem } = head;
  const sides = {
    base,
    head,
    judgeAddress: addressJudge(base, homeHosts),
    scopeOf: scopeFinder(head),
    oldScopeOf: scopeFinder(base),
  };
  const moves: Moves = {
    ships: (mention) => sides.scopeOf(mention) === 'production',
    shipped: (old) => sides.oldScopeOf(old) === 'production',
    isDevelopmentLenient: settings.development === 'warn',
    isDenied: (mention) => denyingEntry(settings.deny, mention.name, pinOf(mention), ecosystem) !== undefined,
  };
  const packages = groupBy(editsOf(pairs, base, head, moves), ({ mention }) => ecosystem.key(mention.name));
  const changes = [...packages.values()].flatMap((edits) => {
    const changed = edits.filter(({ twins }) => twins.length === 0).sort(byProminence);
    const groups = groupVersions(
      changed.map((edit) => resolve(edit, changed, head)),
      head,
    );
    const bumps = groups.flatMap((group) => {
      const change = withRegistry(
        changeOf(group, sides),
        group.map(({ mention }) => mention),
        base,
        head,
      );
      return isMereMove(change, group, head) ? [] : [change];
    });
    const kept = edits.filter(({ twins }) => twins.length > 0).flatMap((edit) => tamperingWith(edit, sides));
    const rebound = edits
      .filter(({ twins }) => twins.length > 0)
      .flatMap(({ mention, twins }) => newBinding(mention, twins, base, head));
    return mergeInto(bumps, [...kept, ...rebound]);
  });
  return [...fileNotes(pairs, ecosystem), ...patchNotes(pairs, ecosystem), ...changes];
}

/** A move to another package manager spells a request anew, and installs what it did. */
function isMereMove(change: DependencyChange, group: Edit[], head: Side): boolean {
  const isFromGoneFile = ({ old, isKept }: Edit): boolean =>
    !isKept && old !== undefined && !head.files.some(({ path }) => path === old.file.path);
  return (
    change.findings.length === 0 &&
    !change.newlyShips &&
    (change.baseline ?? change.oldVersion) === (change.version ?? change.newVersion) &&
    group.every(isFromGoneFile)
  );
}

/** The production manifest is the one to cite. */
function byProminence(
  { mention: a, isInherited = false }: Edit,
  { mention: b, isInherited: isOtherInherited = false }: Edit,
): number {
  const depth = ({ file }: Mention): number => file.path.split('/').length;
  return (
    Number(a.file.isLock) - Number(b.file.isLock) ||
    Number(isInherited) - Number(isOtherInherited) ||
    ROLE_ORDER.indexOf(a.role) - ROLE_ORDER.indexOf(b.role) ||
    depth(a) - depth(b)
  );
}

function resolve(edit: Edit, siblings: readonly Edit[], head: Side): Resolved {
  const { mention } = edit;
  if (mention.spec.kind !== 'range') return { ...edit, version: pinOf(mention) };
  const fits = (other: Mention): boolean =>
    specAllows(head.ecosystem, mention.spec, pinOf(other) ?? '') === true;
  const holder = head.lockedFor(mention) ?? siblings.map((sibling) => sibling.mention).find(fits);
  return {
    ...edit,
    version: holder && pinOf(holder),
    chosenBy: holder && `the version that \`${holder.file.path}\` holds`,
  };
}

function groupVersions(edits: Resolved[], { ecosystem }: Side): [Resolved, ...Resolved[]][] {
  const groups: [Resolved, ...Resolved[]][] = [];
  const textOf = ({ version, mention }: Resolved): string => version ?? writtenAs(mention.spec);
  const isSource = ({ mention }: Resolved): boolean => mention.spec.kind === 'source';
  for (const edit of edits) {
    // A lock file spells a manifest's address in its own way, with the commit added.
    const group = groups.find(
      ([first]) =>
        sameVersion(ecosystem, textOf(first), textOf(edit)) ||
        (isSource(first) &&
          isSource(edit) &&
          !first.mention.file.isLock &&
          edit.mention.file.isLock &&
          sameHost(textOf(first), textOf(edit))),
    );
    if (group) group.push(edit);
    else groups.push([edit]);
  }
  return groups;
}

function sameHost(a: string, b: string): boolean {
  const hostOf = (address: string): string | undefined =>
    /\/\/(?:[^/@]*@)?(?:codeload\.)?([^/:]+)/.exec(address)?.[1] ?? 'github.com';
  return hostOf(a) === hostOf(b);
}

function changeOf(
  group: [Resolved, ...Resolved[]],
  { base, head, judgeAddress, scopeOf, oldScopeOf }: Sides,
): DependencyChange {
  const { ecosystem } = head;
  const [{ mention: cited, version, chosenBy }] = group;
  const mentions = group.map(({ mention }) => mention);
  const installedAs = (old: Mention): string | undefined =>
    pinOf(old.spec.kind === 'range' ? (base.lockedFor(old) ?? old) : old);
  const olds = group.flatMap(({ old }) => old ?? []);
  // Of two lock files, one may have had the new version already.
  const installed = olds.filter(installedAs);
  const old =
    installed.find((one) => !sameVersion(ecosystem, installedAs(one) ?? '', version ?? '')) ??
    installed[0] ??
    olds[0];
  const oldPin = old && installedAs(old);
  const replaced = group.flatMap((edit) =>
    edit.old && edit.replacesOld ? (installedAs(edit.old) ?? []) : [],
  );
  const indirect = mentions.every((mention) => !head.isDirect(mention));
  const locked = mentions.flatMap((mention) => (mention.file.isLock ? [] : (head.lockedFor(mention) ?? [])));
  // A catalog or an override ships only as far as what uses it does.
  const users = mentions.filter(({ role }) => role !== 'constraint');
  const ships = [...(users.length > 0 ? users : mentions), ...locked].some(
    (mention) => scopeOf(mention) === 'production',
  );
  const labelOf = (pin: string | undefined, { spec }: Mention): string =>
    pin === undefined ? shown(writtenAs(spec)) : (ecosystem.shown?.(pin) ?? pin);
  const change: DependencyChange = {
    ecosystem,
    name: cited.name,
    oldVersion: old ? labelOf(oldPin, old) : null,
    newVersion: labelOf(version, cited),
    usages: mentions.flatMap(({ usage }) => usage ?? []),
    version,
    baseline: oldPin ?? (old?.spec.kind === 'range' ? ecosystem.floor(old.spec.range) : undefined),
    range: cited.spec.kind === 'range' ? { written: cited.spec.range, chosenBy } : undefined,
    path: cited.file.path,
    line: cited.line,
    indirect: indirect || undefined,
    scope: ships ? 'production' : 'development',
    newlyShips:
      ships && olds.length > 0 && !base.anywhere(cited.name).some((one) => oldScopeOf(one) === 'production'),
    via: indirect ? () => head.via(cited) : undefined,
    findings: [],
    vouchers: mentions.filter((mention) => digestsOf(mention).length > 0),
  };
  if (cited.spec.kind === 'source') {
    const message = `It comes from ${cited.spec.place ? `${cited.spec.place}, as ` : ''}\`${change.newVersion}\`, not from ${ecosystem.registryName}, so nothing about it was checked.`;
    const wasPinned = cited.file.isLock && !cited.direct && oldPin !== undefined;
    const finding = findingOn(
      cited,
      'warning',
      'direct-source',
      message,
      wasPinned
        ? 'Find out why it left the registry.'
        : 'Use a published release, or review that source by hand.',
    );
    return {
      ...change,
      findings: [finding],
      vouchers: [],
      notAPackage: 'It does not come from a registry, and its address is never fetched.',
    };
  }

  // An old range is left behind if the new version is under its floor.
  const floor =
    oldPin === undefined && group.some(({ replacesOld }) => replacesOld) ? change.baseline : undefined;
  return {
    ...change,
    replaces: floor === undefined ? replaced : [floor],
    askedForBy:
      indirect && replaced.some((old) => isOlder(ecosystem, version ?? '', old))
        ? changedDependant(group[0], base, head)
        : undefined,
    findings: [
      ...group.flatMap(({ mention, before }) =>
        pinOf(mention) === undefined ? [] : judgeAddress(mention, before),
      ),
      ...disagreements(mentions, base, head),
    ],
  };
}

function changedDependant({ mention, before }: Edit, base: Side, head: Side): string | undefined {
  const { ecosystem } = head;
  const key = ecosystem.key(mention.name);
  return mention.file.declarations.find(
    ({ name, spec, dependencies = [] }) =>
      dependencies.some((needed) => ecosystem.key(needed) === key) &&
      !base.in(before, name).some((old) => sameSpec(ecosystem, old.spec, spec)),
  )?.name;
}

/** An entry whose version stayed is a subject only if its download changed. */
function tamperingWith(
  { mention, before, twins }: Edit,
  { head, judgeAddress, scopeOf }: Sides,
): DependencyChange[] {
  const version = pinOf(mention);
  if (version === undefined) return [];
  const own = twins.filter(({ file }) => file === before);
  const findings: Finding[] = [
    ...(own.length > 0 ? digestChanges(mention, own) : []),
    ...judgeAddress(mention, before),
  ];
  const known = new Set(twins.flatMap(digestsOf));
  const files = mention.files?.filter(({ digests }) => digests.some((digest) => !known.has(digest))) ?? [];
  if (findings.length === 0 && files.length === 0) return [];
  return [
    {
      ecosystem: head.ecosystem,
      name: mention.name,
      oldVersion: version,
      newVersion: version,
      version,
      path: mention.file.path,
      line: mention.line,
      indirect: !head.isDirect(mention) || undefined,
      scope: scopeOf(mention),
      findings,
      vouchers:
        files.length > 0 && findings.length === 0 && !originOf(mention, head).bound
          ? [{ ...mention, files }]
          : [],
      notAPackage: 'The version did not change.',
    },
  ];
}

/** One version of a package is one subject, in however many files. */
function mergeInto(changes: DependencyChange[], more: DependencyChange[]): DependencyChange[] {
  for (const extra of more) {
    const same = changes.find(({ ecosystem, newVersion }) =>
      sameVersion(ecosystem, newVersion, extra.newVersion),
    );
    if (!same) changes.push(extra);
    else if (extra.scope === 'production') same.scope = extra.scope;
    same?.findings.push(...extra.findings);
    same?.vouchers.push(...extra.vouchers);
  }
  return changes;
}
