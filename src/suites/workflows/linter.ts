import { getOrCreate, once } from '../../core/collections.js';
import type { FileTree, RunContext } from '../../core/context.js';
import { UsageError } from '../../core/errors.js';
import { settingsOf } from '../../core/suite.js';
import { decode } from '../../files/decode.js';
import { globMatcher } from '../../files/globs.js';
import { customProblems, loadCustomRules } from './custom.js';
import { type Configuration, configurationOf } from './facts/configuration.js';
import { gatherFacts } from './facts/gather.js';
import { findScriptLinter, type ScriptLinter, type ToolName } from './facts/script-linters.js';
import type { ActionFile, CustomRule, Facts, Rule } from './model.js';
import { parseText } from './parse.js';
import { isOwnFile, mayBeLinted } from './paths.js';
import type { Problem } from './problem.js';
import { scriptProblems, scriptsOf, scriptText } from './scripts.js';
import { isRegExp, type Settings, settings } from './settings.js';
import { sift, type Sifted } from './sift.js';

/** A file to check. */
export interface Source {
  /** What reports call it. */
  name: string;
  /** The repository that it lies in, and its path there. */
  tree: FileTree;
  path: string;
  bytes: Uint8Array;
  /** What `--fix` did to it. */
  fixed?: Problem[];
}

export interface LinterOptions {
  /** Regular expressions, beside those of the policy. */
  ignore?: string[];
  /** actionlint's configuration, if not the repository's own. */
  configFile?: string;
  /** The program to run; empty for none. Default: the one on the PATH. */
  shellcheck?: string;
  pyflakes?: string;
  /** Beside those that the policy names. */
  rules?: CustomRule[];
}

/** What the files of one run share. */
export class Linter {
  readonly #settings: Settings;
  readonly #configurations = new Map<FileTree, Promise<Configuration>>();
  readonly #tools = new Map<ToolName, Promise<ScriptLinter | undefined>>();

  constructor(
    readonly context: RunContext,
    private readonly options: LinterOptions = {},
  ) {
    const invalid = options.ignore?.find((pattern) => !isRegExp(pattern));
    if (invalid)
      throw new UsageError(`The pattern to ignore, "${invalid}", is not a valid regular expression.`);
    const own = settingsOf(context.policy, 'workflows', settings);
    this.#settings = { ...own, ignore: [...own.ignore, ...(options.ignore ?? []).filter(Boolean)] };
  }

  /** The workflows and actions that the change touches; with no change, all of them. */
  async findSources(): Promise<Source[]> {
    const { tree, change } = this.context;
    const all = change
      ? (await change.files())
          .filter(({ status }) => status !== 'removed')
          .map(({ path }) => path)
          .sort()
      : await tree.list();
    const isExcluded = globMatcher(this.#settings.exclude);
    const paths = all.filter((path) => mayBeLinted(path) && !isExcluded(path));
    await tree.prefetch?.(paths);
    const contents = await Promise.all(paths.map((path) => tree.read(path)));
    return paths.flatMap((path, index) => {
      const bytes = contents[index];
      return bytes && isOwnFile(path, decode(bytes).text) ? [{ name: path, path, tree, bytes }] : [];
    });
  }

  /** The file as the base had it, under its name of today. */
  async sourceAtBase({ name, path }: Source): Promise<Source | undefined> {
    const { change } = this.context;
    const changed = (await change?.files())?.find((file) => file.path === path);
    const before = changed?.previousPath ?? path;
    const bytes = mayBeLinted(before) && (await change?.base.read(before));
    return change && bytes ? { name, path: before, tree: change.base, bytes } : undefined;
  }

  /** Reads the configuration now, so that a fault in it is told once and not for every file. */
  async prepare(sources: readonly Source[]): Promise<void> {
    if (sources.length === 0) return;
    await Promise.all([
      ...sources.map(({ tree }) => this.configuration(tree)),
      this.customRules(),
      this.tool('shellcheck'),
      this.tool('pyflakes'),
    ]);
  }

  configuration(tree: FileTree): Promise<Configuration> {
    const base = tree === this.context.tree ? this.context.change?.base : undefined;
    return getOrCreate(this.#configurations, tree, () =>
      configurationOf(this.#settings, { tree, base, file: this.options.configFile }),
    );
  }

  tool(name: ToolName): Promise<ScriptLinter | undefined> {
    return getOrCreate(this.#tools, name, () => findScriptLinter(name, this.context.env, this.options[name]));
  }

  readonly customRules = once(async (): Promise<CustomRule[]> => {
    const { change, tree } = this.context;
    return [
      ...(this.options.rules ?? []),
      ...(await loadCustomRules(change?.base ?? tree, this.#settings['custom-rules'])),
    ];
  });
}

/** One file under the linter. Its facts are gathered once, whichever rules ask. */
export class Inspection {
  readonly file: ActionFile;

  constructor(
    private readonly linter: Linter,
    readonly source: Source,
  ) {
    this.file = parseText(decode(source.bytes).text, source.path);
  }

  readonly facts = once(async (): Promise<Facts> => {
    const { tree } = this.source;
    return gatherFacts(this.linter.context, tree, this.file, await this.linter.configuration(tree));
  });

  async apply(rules: readonly Rule[]): Promise<Sifted> {
    const facts = await this.facts();
    return this.#sift(rules.map((rule) => rule.check(facts)));
  }

  async applyCustomRules(): Promise<Sifted> {
    await this.facts();
    return this.#sift([this.file.root ? customProblems(await this.linter.customRules(), this.file) : []]);
  }

  /** `absent` lists the tools that some script needed and that are not there. */
  async lintScripts(): Promise<Sifted & { scripts: number; absent: ToolName[] }> {
    const absent = new Set<ToolName>();
    const found = await Promise.all(
      scriptsOf(this.file).map(async (script) => {
        const lint = await this.linter.tool(script.tool);
        if (!lint) absent.add(script.tool);
        return lint ? [...scriptProblems(script, await lint(scriptText(script)))] : [];
      }),
    );
    return { ...(await this.#sift([found.flat()])), scripts: found.length, absent: [...absent].sort() };
  }

  async #sift(families: Iterable<Problem>[]): Promise<Sifted> {
    const { tree, path } = this.source;
    return sift(this.file, families, (await this.linter.configuration(tree)).ignoredIn(path));
  }
}
