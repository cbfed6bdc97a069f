import { runScript } from '../commands/run.js';
import { addGap, type Scope } from '../model.js';
import { addUpload, credentialIn } from '../uploads.js';
import { secretIn, UNKNOWN } from '../values.js';

/** An action's inputs, by lower-case name with `-` for `_`. */
type Inputs = ReadonlyMap<string, string>;
type Behaviour = (scope: Scope, inputs: Inputs, name: string) => void;

const pick = (inputs: Inputs, ...names: string[]): string | undefined =>
  names.map((name) => inputs.get(name)).find(Boolean);
const isDryRun = (inputs: Inputs): boolean => pick(inputs, 'dry-run', 'dryrun') === 'true';

const pypaPublish: Behaviour = (scope, inputs, tool) => {
  if (scope.trace.ecosystem !== 'pypi') return;
  const [credential, index] = [inputs.get('password'), inputs.get('repository-url')];
  addUpload(scope, { tool, credential, index, oidc: true, isolated: true });
};

const npmPublish: Behaviour = (scope, inputs, tool) => {
  if (scope.trace.ecosystem !== 'npm' || isDryRun(inputs)) return;
  addUpload(scope, { tool, credential: inputs.get('token'), index: inputs.get('registry'), oidc: true });
};

const semanticRelease: Behaviour = (scope, inputs, tool) => {
  const { ecosystem } = scope.trace;
  const isPython = tool.includes('python');
  if (isPython !== (ecosystem === 'pypi') || isDryRun(inputs)) return;
  const credential = pick(inputs, 'pypi-token', 'pypi-password', 'repository-password', 'npm-token');
  // From version 8 on, python-semantic-release has no such input and leaves the upload to a later step.
  addUpload(scope, { tool, credential, oidc: !isPython, isolated: isPython, decides: true });
};

const runsInput =
  (...names: string[]): Behaviour =>
  (scope, inputs) =>
    runScript({ ...scope, unconditional: false }, pick(inputs, ...names) ?? '');

const runsProgram =
  (program: string, ...names: string[]): Behaviour =>
  (scope, inputs) =>
    runScript(
      scope,
      [program, ...names.map((name) => inputs.get(name) ?? '')].join(' ').replaceAll('\n', ' '),
    );

const setUpNode: Behaviour = ({ job, trace }, inputs) => {
  if (trace.ecosystem === 'npm' && inputs.get('registry-url')) job.registry = inputs.get('registry-url');
};

/** Secret stores hand their values to later steps as variables. */
const loadsSecrets: Behaviour = ({ job, env, trace }, inputs) => {
  const words = [...inputs.values(), ...env.keys()].flatMap((text) => text.match(/\w+/g) ?? []);
  for (const word of words.filter((name) => /token|pass/i.test(name))) {
    if (credentialIn([[word, UNKNOWN]], trace.ecosystem)) job.exported.set(word, UNKNOWN);
  }
};

const KNOWN_ACTIONS: [RegExp, Behaviour][] = [
  [/\/gh-action-pypi-publish$/, pypaPublish],
  [/^js-devtools\/npm-publish$/, npmPublish],
  [/semantic-release(-action)?$/, semanticRelease],
  [/^changesets\/action$/, runsInput('publish', 'publish-script')],
  [
    /^changesets\/action\/publish$/,
    (scope, inputs) =>
      runScript({ ...scope, unconditional: false }, inputs.get('script') ?? 'changeset publish'),
  ],
  [/^(nick-fields|nick-invision)\/retry$|^wandalen\/wretry/, runsInput('command')],
  [/^(pyo3|messense)\/maturin-action$/, runsProgram('maturin', 'command', 'args')],
  [/^borales\/actions-yarn$/, runsProgram('yarn', 'cmd')],
  [/^actions\/setup-node$/, setUpNode],
  [
    /^casperdcl\/deploy-pypi$/,
    (scope, inputs, name) => inputs.get('upload') === 'true' && pypaPublish(scope, inputs, name),
  ],
  [
    /\/jupyter_releaser\/.*\/(finalize|publish)-release$/,
    (scope, _, tool) => addUpload(scope, { tool, oidc: true, decides: true }),
  ],
  [
    /^getsentry\/(craft|action-prepare-release)$/,
    (scope) => addGap(scope, 'it hands the release to another repository'),
  ],
  [/vault|secrets|secret-?manager/, loadsSecrets],
  [/mint-token|pypi-token|trusted-publish/, ({ job }) => void (job.mints = true)],
  // These sound like a release, but put nothing on a package index.
  [
    /^(actions|github|docker|codecov|aws-actions|google-github-actions|googleapis|release-drafter|softprops|ncipollo|peaceiris|sigstore|slsa-framework|python-semantic-release|changesets|svenstaro|goreleaser|jamesives|cloudflare|ossf)\//,
    () => undefined,
  ],
];

/** Acts out a widely used action. False if this one is not known. */
export function runKnownAction(scope: Scope, name: string, inputs: Inputs): boolean {
  const behaviour = KNOWN_ACTIONS.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1];
  behaviour?.(scope, inputs, name);
  return behaviour !== undefined;
}

/** A set-up action that is handed the index's token keeps it for later steps. */
export function keepGivenCredential(scope: Scope, inputs: Inputs): void {
  const credential = credentialIn(inputs, scope.trace.ecosystem);
  if (credential && secretIn(credential)) scope.job.stored ??= credential;
}
