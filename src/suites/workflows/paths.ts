/** Folders whose action.yml files are samples or other people's. */
const NOT_OWN = /(^|\/)(node_modules|vendor|third_party|fixtures?|__fixtures__|testdata|test-data)\//i;

export function isWorkflowPath(path: string): boolean {
  return /^\.github\/workflows\/[^/]+\.ya?ml$/i.test(path);
}

export function isActionPath(path: string): boolean {
  return /(^|\/)action\.ya?ml$/i.test(path);
}

export function mayBeLinted(path: string): boolean {
  return isWorkflowPath(path) || (isActionPath(path) && !NOT_OWN.test(path));
}

/** Other tools name files action.yml too, so away from the usual places the content must agree. */
export function isOwnFile(path: string, text: string): boolean {
  return path.startsWith('.github/') || !path.includes('/') || /^["']?(runs|inputs)["']?\s*:/m.test(text);
}

/** Whether a YAML file that was met in a folder is a workflow or an action. */
export function looksLikeActionFile(path: string, text: string): boolean {
  return (
    isActionPath(path) || /(^|\/)workflows\/[^/]+$/.test(path) || /^["']?(jobs|runs)["']?\s*:/m.test(text)
  );
}
