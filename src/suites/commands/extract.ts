import { chooseErrors, chooseTools, summarise } from './extraction.js';
import { EXTRACTORS } from './extractors/index.js';
import { SizedExcerpt } from './log/excerpt.js';
import { LogReader } from './log/reader.js';
import { DEFAULT_MAX_ERRORS, type ExtractedError, type Extraction } from './model.js';
import { pathResolver, type Project } from './paths.js';
import type { PluginSource } from './plugins/plugin.js';

const PLUGIN_HALF_CHARS = 4_000_000;
const EDGE_LINES = 200;

/** Which extractors a project uses. */
export interface Toolkit {
  disabledBuiltins: string[];
  disabledPlugins: string[];
  plugins: PluginSource[];
  /** Plugins that could not be found. */
  issues: string[];
}

export interface ExtractOptions {
  /** How many errors are listed. Default: 10. */
  maxErrors?: number;
  /** The step's name. With the command, it says which tool comes first. */
  step?: string;
  command?: string;
  project?: Project;
  toolkit?: Toolkit;
  /** Text to blank out. */
  secrets?: readonly string[];
  /** How many lines of each end `edges` must be able to give. */
  edgeLines?: number;
}

export interface Extracting {
  /** An inlet for one stream of the log. */
  stream(): (bytes: Uint8Array) => void;
  /** Ends the log. The errors are worked out only if asked for. */
  finish(): Promise<{ edges: string[]; extract(exitCode?: number): Promise<Extraction> }>;
}

export function startExtracting(options: ExtractOptions): Extracting {
  const { maxErrors = DEFAULT_MAX_ERRORS, toolkit, command, secrets } = options;
  const transcript = toolkit?.plugins.length ? new SizedExcerpt(PLUGIN_HALF_CHARS) : undefined;
  const reader = new LogReader({
    extractors: EXTRACTORS.filter(({ name }) => !toolkit?.disabledBuiltins.includes(name)),
    edgeLines: Math.max(EDGE_LINES, options.edgeLines ?? 0),
    ...{ maxErrors, secrets, transcript },
  });

  async function askPlugins(exitCode: number | undefined): Promise<PluginAnswers> {
    if (!transcript || !toolkit) return { found: [], issues: [] };
    const answers = await (
      await import('./plugins/plugin.js')
    ).runPlugins(toolkit.plugins, {
      output: transcript.text(),
      command,
      threshold: exitCode ? 40 : 70,
      disabled: toolkit.disabledPlugins,
    });
    if (!transcript.isWhole) answers.issues.push('Plugins saw only the first and the last 4 MB of the log.');
    return answers;
  }

  return {
    stream: () => reader.stream(),
    async finish() {
      const facts = await reader.finish();
      async function extract(exitCode?: number): Promise<Extraction> {
        const plugins = await askPlugins(exitCode);
        // Wording alone proves nothing against a command that succeeded.
        const guesses =
          exitCode === 0 || (exitCode === undefined && facts.endsInPass)
            ? { name: 'generic', errorCount: 0, warningCount: 0, listed: [] }
            : facts.guesses;
        const tools = chooseTools(
          { ...facts, guesses },
          plugins.found,
          `${options.step ?? ''} ${command ?? ''}`,
        );
        const errors = await inProject(
          chooseErrors(tools, maxErrors),
          options.project ?? { root: process.cwd() },
        );
        const issues = [...facts.issues, ...(toolkit?.issues ?? []), ...plugins.issues];
        return summarise(tools, errors, { edges: facts.edges, issues }, exitCode);
      }
      return { edges: facts.edges.lines(), extract };
    },
  };
}

type PluginAnswers = Awaited<ReturnType<typeof import('./plugins/plugin.js').runPlugins>>;

function inProject(errors: ExtractedError[], project: Project): Promise<ExtractedError[]> {
  const resolve = pathResolver(project);
  return Promise.all(
    errors.map(async (error) => {
      const origin = /^Thrown at (.+?)(?=:\d+(?::\d+)?$)/m.exec(error.context ?? '')?.[1];
      const resolved = origin && (await resolve(origin));
      return {
        ...error,
        ...(error.file && { file: await resolve(error.file) }),
        ...(resolved && { context: error.context?.replace(origin, () => resolved) }),
      };
    }),
  );
}

export type LogInput = string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<string | Uint8Array>;

export async function extractFrom(
  log: LogInput,
  options: ExtractOptions & { exitCode?: number } = {},
): Promise<Extraction> {
  const extracting = startExtracting(options);
  const write = extracting.stream();
  for await (const chunk of typeof log === 'string' || log instanceof Uint8Array ? [log] : log)
    write(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
  return (await extracting.finish()).extract(options.exitCode);
}
