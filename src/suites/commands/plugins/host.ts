export interface PluginRequest {
  output: string;
  command?: string;
  /** The confidence below which `extract` is not called. */
  threshold: number;
  /** Names from `metadata` that are not to run. */
  disabled: readonly string[];
}

/** A loaded plugin. Only plain data passes in and out. */
export interface PluginHost {
  describe(): unknown;
  call(method: 'detect' | 'extract'): unknown;
}
