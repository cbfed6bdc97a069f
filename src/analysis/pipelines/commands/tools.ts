import type { Ecosystem } from '../model.js';
import { afterOptions, programName } from './arguments.js';

/** A program that uploads packages. */
export interface Tool {
  ecosystem: Ecosystem;
  /** Matches the program's name and the words after it, leading options left out. */
  command: RegExp;
  /** Options that give the credential, the index, and those that stop the upload. */
  credential?: string[];
  index?: string[];
  rehearsal?: RegExp;
  /** Variables that give the index. */
  indexVariables?: string[];
  /** It can trade the job's OIDC token for an upload token. */
  oidc: boolean;
  /** It decides by itself whether to upload, and never does without a credential. */
  decides?: boolean;
}

const PASSWORD = ['-p', '--password'];
const NPM = { ecosystem: 'npm', index: ['--registry'], oidc: true } as const satisfies Partial<Tool>;

const TOOLS: Tool[] = [
  {
    ecosystem: 'pypi',
    command: /^twine upload/,
    credential: PASSWORD,
    index: ['-r', '--repository', '--repository-url'],
    indexVariables: ['TWINE_REPOSITORY_URL', 'TWINE_REPOSITORY'],
    oidc: true,
  },
  {
    ecosystem: 'pypi',
    command: /^uv publish/,
    credential: [...PASSWORD, '-t', '--token'],
    index: ['--index', '--publish-url'],
    indexVariables: ['UV_PUBLISH_URL', 'UV_PUBLISH_INDEX'],
    oidc: true,
  },
  {
    ecosystem: 'pypi',
    command: /^poetry publish/,
    credential: PASSWORD,
    index: ['-r', '--repository'],
    oidc: false,
  },
  {
    ecosystem: 'pypi',
    command: /^pdm publish/,
    credential: ['-P', '--password'],
    index: ['-r', '--repository'],
    indexVariables: ['PDM_PUBLISH_REPO'],
    oidc: true,
  },
  {
    ecosystem: 'pypi',
    command: /^hatch publish/,
    credential: ['-a', '--auth'],
    index: ['-r', '--repo'],
    indexVariables: ['HATCH_INDEX_REPO'],
    oidc: false,
  },
  {
    ecosystem: 'pypi',
    command: /^flit publish/,
    index: ['--repository'],
    indexVariables: ['FLIT_INDEX_URL'],
    oidc: false,
  },
  {
    ecosystem: 'pypi',
    command: /^maturin (publish|upload)/,
    credential: PASSWORD,
    index: ['-r', '--repository', '--repository-url'],
    indexVariables: ['MATURIN_REPOSITORY_URL', 'MATURIN_REPOSITORY'],
    oidc: true,
  },
  {
    ecosystem: 'pypi',
    command: /^rye publish/,
    credential: ['--token'],
    index: ['-r', '--repository', '--repository-url'],
    oidc: false,
  },
  {
    ecosystem: 'pypi',
    command: /^(python )?(\S*\/)?setup\.py( \S+)* upload/,
    index: ['-r', '--repository'],
    oidc: false,
  },
  { ecosystem: 'pypi', command: /^(publib|jsii-release)-pypi/, oidc: true },
  // Up to version 7, python-semantic-release uploads by itself.
  { ecosystem: 'pypi', command: /^(python-)?semantic[-_]release publish/, oidc: false, decides: true },
  { ...NPM, command: /^(npm|pnpm|yarn npm|pnpm recursive)( stage)? publish/ },
  { ...NPM, command: /^(yarn|bun) publish/, oidc: false },
  {
    ...NPM,
    command:
      /^((lerna|changeset|rush|beachball|melos) publish|clean-publish|npm-publish|publib-npm|jsii-release-npm)/,
  },
  { ...NPM, command: /^nx release(?! (version|changelog|plan))/, rehearsal: /^(--skip-publish|-d)$/ },
  { ...NPM, command: /^(multi-)?semantic-release(?! (publish|version))/, rehearsal: /^-d$/, decides: true },
  { ...NPM, command: /^(release-it|np)/, rehearsal: /^(--no-(npm|publish).*|-d)$/, decides: true },
  {
    ...NPM,
    command: /^(auto (shipit|latest|canary|next)|release(-plan)? publish|aegir release)/,
    decides: true,
  },
  { ...NPM, command: /^changelogen( \S+)* --publish/ },
].map((tool) => ({ ...tool, command: new RegExp(`(${tool.command.source})(?= |$)`) }) as Tool);

/** The tool that a command calls to upload, and how the command names it. */
export function findTool(words: readonly string[]): { tool: Tool; name: string } | undefined {
  const [first = '', ...args] = words;
  const program = programName(first);
  for (const rest of [afterOptions(args), args]) {
    const line = [program, ...rest.slice(0, 12)].join(' ');
    for (const tool of TOOLS) {
      const name = tool.command.exec(line)?.[0];
      // Only the two ends are shown, since an option between them may hold a credential.
      if (name) return { tool, name: name.replace(/(setup\.py|changelogen) .* /, '$1 … ') };
    }
  }
  return undefined;
}

export function isRehearsed(tool: Tool, args: readonly string[]): boolean {
  return args.some(
    (arg) => /^(--dry-?run(=true)?|--help|-h|--noop)$/i.test(arg) || tool.rehearsal?.test(arg),
  );
}
