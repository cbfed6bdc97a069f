import { groupBy } from '../../core/collections.js';
import type { Finding, Severity } from '../../core/model.js';
import type { Outcome } from '../../core/suite.js';
import { truncate } from '../../core/text.js';
import { parseWorkflow } from '../../syntax/workflow/index.js';
import { triggerOf } from './ci/github-events.js';
import { evidenceOf, writtenTokens } from './evidence.js';
import { INDEX_NAMES } from './indexes.js';
import type { CiFiles } from './files.js';
import type { Ecosystem, Place, Trace, TriggerKind, Upload } from './model.js';
import { isWorkflowFile, traceCi } from './trace.js';
import { PIPELINE_GISTS } from './rules.js';

export interface PipelineFacts {
  files: CiFiles;
  ecosystem: Ecosystem;
  isNew: boolean;
  /** The package's name, which tells its job from those of others in the same repository. */
  name?: string | undefined;
  /** From a verified attestation. `provesCredential`: the index takes it only from a trusted publisher. */
  attested?:
    | { workflowPath?: string | undefined; trigger?: string | undefined; provesCredential: boolean }
    | undefined;
  fileUrl: (path: string, line?: number) => string;
}

interface Remark {
  rule: string;
  severity: Severity;
  message: string;
  place?: Place | undefined;
  remedy?: string;
  uncertain?: boolean;
}

const SEVERITIES: Severity[] = ['error', 'warning', 'note'];
const TRIGGER_ORDER: TriggerKind[] = ['release', 'schedule', 'unclear', 'open', 'manual'];
const MAX_FINDINGS = 10;
const USE_OIDC = 'Ask its authors to switch to trusted publishing.';

export function judgePipeline(facts: PipelineFacts): Outcome {
  const trace = traceCi(facts.files, facts.ecosystem);
  const written = [
    ...writtenTokens(trace),
    ...trace.uploads
      .filter((upload) => upload.destination === 'index' && upload.credential.kind === 'literal')
      .map(({ place }) => place),
  ];
  const remarks = [...written.slice(0, 1).map(hardCoded), ...remarksOn(trace, facts)].sort(
    (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
  );
  const [worst = unclear('nothing was found')] = remarks;
  const uncertain = written.length === 0 && remarks.some((remark) => remark.uncertain);
  return {
    status: ({ error: 'fail', warning: 'warn', note: 'pass' } as const)[worst.severity],
    details: worst.message + (worst.place ? ` See \`${worst.place.path}:${worst.place.line}\`.` : ''),
    findings: remarks.slice(0, MAX_FINDINGS).map((remark) => findingOf(remark, facts)),
    ...(uncertain && { uncertain, evidence: evidenceOf(trace, facts.attested?.workflowPath) }),
  };
}

function remarksOn(trace: Trace, facts: PipelineFacts): Remark[] {
  const { attested } = facts;
  const uploads = ownUploads(trace.uploads, facts.name);
  const real = uploads.filter(({ destination }) => destination === 'index');
  const signed = uploads.filter(
    ({ job, destination }) => job.entry === attested?.workflowPath && /index|unknown/.test(destination),
  );
  if (attested?.provesCredential) {
    const others = real.filter((upload) => !signed.includes(upload));
    // What the certificate says of the trigger outranks a reading of the files.
    const isRelease = triggerOf(attested.trigger ?? '').kind === 'release';
    const read = byTrigger(signed, facts).filter(({ severity }) => !isRelease || severity === 'note');
    const verdict = read.length > 0 ? read : [byAttestationAlone(trace, facts)];
    return [
      ...verdict,
      ...ungated(verdict[0]?.severity === 'note' ? [...signed, ...others] : [], attested.workflowPath),
    ];
  }
  const release = signed.length > 0 ? signed : real;
  if (release.length === 0) return [withoutUpload(trace, uploads, facts)];
  const [credential, trigger] = [byCredential(release, facts), byTrigger(release, facts)];
  if (signed.length === 0 && credential.length === 0) credential.push(...unreadRest(trace));
  const isSound = trigger[0]?.severity === 'note';
  return [
    ...(isSound && credential.length > 0 ? [] : trigger),
    ...credential,
    ...ungated(isSound ? real : []),
  ];
}

/** An upload through OIDC is no pass while another may be hidden. */
function unreadRest({ gaps, unfinished }: Trace): Remark[] {
  const gap = gaps.find(({ hasToken }) => hasToken);
  return gap ? [unclear(gap.reason, gap.place)] : unfinished ? [unclear(unfinished)] : [];
}

/** Leaves out jobs whose environment links to another package's page, if one links to this package's. */
function ownUploads(uploads: Upload[], name: string | undefined): Upload[] {
  const normal = (text: string | undefined): string | undefined =>
    text?.toLowerCase().replace(/[-_.]+/g, '-');
  const packageOf = ({ job }: Upload): string | undefined =>
    normal(/\/(?:p|project|package)\/((?:@[\w.-]+\/)?[\w.-]+)(?:\/|$)/.exec(job.environment?.url ?? '')?.[1]);
  const isOwn = (upload: Upload): boolean =>
    upload.destination === 'index' && packageOf(upload) === normal(name);
  return name && uploads.some(isOwn)
    ? uploads.filter((upload) => isOwn(upload) || !packageOf(upload))
    : uploads;
}

const best = (uploads: Upload[]): Upload | undefined =>
  TRIGGER_ORDER.map((kind) => uploads.find(({ job }) => job.trigger.kind === kind)).find(Boolean);

function describe({ tool, inside }: Upload): string {
  return `\`${truncate(tool, 80)}\`${inside ? ` (in \`${truncate(inside, 120)}\`)` : ''}`;
}

function byCredential(uploads: Upload[], { isNew, ecosystem }: PipelineFacts): Remark[] {
  const withKind = (kind: string): Upload | undefined =>
    best(uploads.filter(({ credential }) => credential.kind === kind));
  const [token, oidc] = [withKind('token') ?? withKind('literal'), withKind('oidc')];
  if (token) {
    const name =
      token.credential.kind === 'token' && token.credential.name ? ` (\`${token.credential.name}\`)` : '';
    const isMixed = oidc !== undefined && oidc.job.entry !== token.job.entry;
    const rest = isMixed ? `, though \`${oidc.job.entry}\` uses trusted publishing` : '';
    return [
      {
        rule: 'pipeline-static-token',
        severity: isNew ? 'error' : 'warning',
        message: `${describe(token)} uploads to ${INDEX_NAMES[ecosystem]} with a static token${name}${rest}.`,
        place: token.place,
        remedy: USE_OIDC,
      },
    ];
  }
  const unknown = withKind('unknown');
  return unknown && !oidc
    ? [unclear(`${describe(unknown)} uploads, but no credential for it was found`, unknown.place)]
    : [];
}

function byTrigger(uploads: Upload[], { attested }: PipelineFacts): Remark[] {
  const upload = best(uploads);
  if (!upload) return [];
  const { place, job } = upload;
  if (job.trigger.kind === 'manual') {
    const unguarded = uploads.find((other) => !other.job.environment);
    return [manualOnly(describe(unguarded ?? upload), !unguarded, (unguarded ?? upload).place)];
  }
  if (job.trigger.kind === 'release') {
    const proof = attested?.provesCredential ? ', as its attestation proves' : '';
    const message = `${describe(upload)} uploads on ${job.trigger.label}, through trusted publishing${proof}.`;
    return [{ rule: 'pipeline-trusted-publishing', severity: 'note', message, place }];
  }
  const message = `${describe(upload)} uploads on ${job.trigger.label}, and never on a release or a push.`;
  const uncertain = job.trigger.kind === 'unclear' || (job.trigger.kind === 'open' && !upload.unconditional);
  return [
    {
      rule: uncertain ? 'pipeline-unclear' : 'pipeline-ungated-upload',
      severity: 'warning',
      message,
      place,
      uncertain,
    },
  ];
}

/** Further uploads that anyone's pull request, or a bare manual start, sets off. */
function ungated(uploads: Upload[], attestedEntry?: string): Remark[] {
  const steps = groupBy(uploads, ({ job, place }) => `${job.entry}\n${place.path}\n${place.line}`);
  const releasing = new Set(
    uploads.filter(({ job }) => job.trigger.kind === 'release').map(({ job }) => job.entry),
  );
  return [...steps.values()].flatMap((runs): Remark[] => {
    const isByHand = runs.every(
      ({ job }) => job.trigger.kind === 'manual' && !releasing.has(job.entry) && job.entry !== attestedEntry,
    );
    const upload = runs.find(
      ({ job, unconditional }) =>
        !job.environment && (isByHand || (job.trigger.kind === 'open' && unconditional)),
    );
    if (!upload) return [];
    const message = `${describe(upload)} also uploads on ${upload.job.trigger.label}, with no environment to guard it.`;
    return [{ rule: 'pipeline-ungated-upload', severity: 'warning', message, place: upload.place }];
  });
}

/** The upload was not found, but the certificate says what started the run. */
function byAttestationAlone({ shelf, gaps }: Trace, { attested }: PipelineFacts): Remark {
  const path = attested?.workflowPath ?? '';
  const text = shelf.files.texts.get(path);
  const workflow = text && isWorkflowFile(path) ? shelf.parse(parseWorkflow, text) : undefined;
  const place = text ? (gaps.find(({ entry }) => entry === path)?.place ?? { path, line: 1 }) : undefined;
  const events = workflow?.on.map(({ id }) => id.string) ?? [];
  const trigger = [attested?.trigger ?? '', ...(attested?.trigger ? [] : events)]
    .map(triggerOf)
    .find(({ kind }) => kind === 'release');
  if (trigger) {
    const message = `Its attestation proves trusted publishing, on ${trigger.label}.`;
    return { rule: 'pipeline-trusted-publishing', severity: 'note', message, place };
  }
  const jobs = workflow?.jobs.values().filter((job) => job.permissions.level('id-token') === 'write') ?? [];
  if (events.join() === 'workflow_dispatch' && jobs.length > 0 && jobs.every((job) => !job.uses)) {
    return manualOnly(
      `\`${path}\``,
      jobs.some((job) => job.environment),
      place,
    );
  }
  return unclear('its attestation proves the credential, but not what starts a release', place);
}

function withoutUpload(
  { gaps, shelf, unfinished }: Trace,
  uploads: Upload[],
  { files, ecosystem, attested }: PipelineFacts,
): Remark {
  const doubtful = uploads.find(({ destination }) => destination === 'unknown');
  if (doubtful)
    return unclear(`${describe(doubtful)} uploads to an index that is chosen elsewhere`, doubtful.place);
  const gap = gaps.find(({ entry }) => entry === attested?.workflowPath) ?? gaps[0];
  if (gap) return unclear(gap.reason, gap.place);
  if (unfinished) return unclear(unfinished);
  if (shelf.wantedFiles.size > 0) return unclear('not all of its CI files were read');
  if (attested) return unclear('its attestation comes from CI, but no upload was found there');
  const [elsewhere] = uploads;
  const index = INDEX_NAMES[ecosystem];
  const seen = elsewhere
    ? `CI uploads only to ${elsewhere.destination === 'test' ? 'a test index' : 'another registry'}, not to ${index}`
    : files.entries.length > 0
      ? `No CI job uploads to ${index}`
      : 'The repository has no CI files';
  const message = `${seen}, so it is probably published by hand.`;
  return {
    rule: 'pipeline-no-publish-job',
    severity: 'warning',
    message,
    place: elsewhere?.place,
    remedy: USE_OIDC,
  };
}

function manualOnly(subject: string, isGuarded: boolean, place: Place | undefined): Remark {
  return {
    rule: 'pipeline-manual-only',
    severity: isGuarded ? 'warning' : 'error',
    message: `${subject} uploads only on manual dispatch, ${isGuarded ? 'behind an environment' : 'with no environment to guard it'}.`,
    place,
    remedy: 'Ask its authors to publish on a release or a tag.',
  };
}

function hardCoded(place: Place): Remark {
  const message = 'A credential for the index is written in the repository.';
  return {
    rule: 'pipeline-hard-coded-credential',
    severity: 'error',
    message,
    place,
    remedy: 'Tell its authors in private, so that they revoke it.',
  };
}

function unclear(reason: string, place?: Place): Remark {
  const message = `Could not tell how it is published: ${truncate(reason, 250)}.`;
  return { rule: 'pipeline-unclear', severity: 'warning', message, place, uncertain: true };
}

function findingOf({ rule, severity, message, place, remedy }: Remark, { fileUrl }: PipelineFacts): Finding {
  const where = place && {
    path: place.path,
    line: place.line,
    url: fileUrl(place.path, place.line),
    external: true,
  };
  return { rule, severity, message, gist: PIPELINE_GISTS[rule], ...where, ...(remedy && { remedy }) };
}
