/** A named script in a task runner's file. */
export interface Task {
  name: string;
  path: string;
  line: number;
  script: string;
  env?: Map<string, string>;
  /** Python, not shell. */
  isProgram?: boolean;
}

type Body = Omit<Task, 'path'>;

const MAX_RECIPES = 50;

/** The lines after `start` that belong to it by their indentation. */
function indentedAfter(lines: string[], start: number, belongs = /^(\s|$)/): string[] {
  let end = start + 1;
  while (end < lines.length && belongs.test(lines[end] ?? '')) end++;
  return lines.slice(start + 1, end);
}

/** A target of a Makefile or a justfile, after the targets that it needs. `given` outranks the file's variables. */
export function recipe(text: string, target: string, given: ReadonlyMap<string, string>): Body[] {
  const asShell = (line: string): string =>
    line
      .replace(/\$\(MAKE\)/g, 'make')
      .replace(/\$\$|\$\((\w+)\)|\{\{ *(\w+) *\}\}/g, (_, a?: string, b?: string) =>
        (a ?? b) ? `\${${a ?? b}}` : '$',
      );
  const lines = text.split('\n');
  const env = new Map<string, string>();
  const rules = new Map<string, { index: number; needs: string[] }>();
  lines.forEach((line, index) => {
    const [, name, value = ''] = /^(?:export +)?(\w+)[ \t]*[:?]?=(.*)$/.exec(line) ?? [];
    const [, heads = '', needs = ''] = /^@?([\w.][^:#]*)::?(?!=)([^#]*)/.exec(line) ?? [];
    if (name) env.set(name, given.get(name) ?? asShell(value.trim().replace(/^"(.*)"$/, '$1')));
    else
      for (const head of heads.split(/\s+/))
        rules.set(head, { index, needs: needs.split(/\s+/).filter(Boolean) });
  });
  const seen = new Set<string>();
  const visit = (name: string): Body[] => {
    const rule = rules.get(name);
    if (!rule || seen.has(name) || seen.size >= MAX_RECIPES) return [];
    seen.add(name);
    const body = indentedAfter(lines, rule.index, /^(\s|$|#|ifn?(eq|def)\b|else\b|endif\b)/);
    const script = body.map((line) => asShell(line.replace(/^\s+[@+-]*(?!-)(?<!\s-)/, ' '))).join('\n');
    return [...rule.needs.flatMap(visit), { name, line: rule.index + 2, script, env }];
  };
  return visit(target);
}

/** The `commands` of an environment in tox.ini. */
export function iniCommands(text: string, name: string): Body | undefined {
  const lines = text.split('\n');
  const section = lines.findIndex((line) =>
    /^\[testenv:(.*)\]/
      .exec(line)?.[1]
      ?.split(/[{},\s]+/)
      .includes(name),
  );
  const settings = section < 0 ? [] : indentedAfter(lines, section, /^(?!\[)/);
  const start = settings.findIndex((line) => /^commands\s*=/.test(line));
  if (start < 0) return undefined;
  const script = [(settings[start] ?? '').replace(/^commands\s*=/, ''), ...indentedAfter(settings, start)]
    .join('\n')
    .replace(/\{env_?python\}/g, 'python')
    .replace(/\{env:(\w+)(?::([^{}]*))?\}/g, (_, key: string, fallback?: string) =>
      fallback ? `\${${key}:-${fallback}}` : `\${${key}}`,
    )
    .replace(/\{posargs:?([^{}]*)\}/g, '$1');
  return { name, line: section + start + 2, script };
}

/** A session of nox or a task of invoke. */
export function pythonFunction(text: string, name: string): Body | undefined {
  const lines = text.split('\n');
  const start = lines.findIndex((line) => line.startsWith(`def ${name.replaceAll('-', '_')}(`));
  if (start < 0) return undefined;
  return {
    name,
    line: start + 2,
    script: indentedAfter(lines, start, /^(\s|$|\))/).join('\n'),
    isProgram: true,
  };
}
