/** One `key = value` of an INI file, as Python's configparser and npm read them. */
export interface IniEntry {
  section: string;
  key: string;
  line: number;
  /** The value on the key's line and on each indented line after it, without the empty ones. */
  values: { text: string; line: number }[];
}

/** Never throws. With `style: 'npm'` only `=` ends a key, and no value runs over several lines. */
export function readIni(text: string, style: 'python' | 'npm' = 'python'): IniEntry[] {
  const entries: IniEntry[] = [];
  let section = '';
  let open: { entry: IniEntry; indent: number } | undefined;
  for (const [index, row] of text.split('\n').entries()) {
    const [content, line, indent] = [row.trim(), index + 1, row.search(/\S/)];
    if (content === '' || /^[#;]/.test(content)) continue;
    if (open && indent > open.indent && style === 'python') {
      open.entry.values.push({ text: content, line });
      continue;
    }
    const heading = /^\[([^\]]*)\]/.exec(content)?.[1];
    const end = content.search(style === 'npm' ? /=/ : /[=:]/);
    open = undefined;
    if (heading !== undefined) section = heading.trim();
    else if (end > 0) {
      const value = content.slice(end + 1).trim();
      const entry = {
        section,
        key: content.slice(0, end).trim(),
        line,
        values: value ? [{ text: value, line }] : [],
      };
      entries.push(entry);
      open = { entry, indent };
    }
  }
  return entries;
}
