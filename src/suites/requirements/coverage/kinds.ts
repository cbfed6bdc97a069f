/** A kind of file that declares dependencies, and that no reader understands. */
export interface UnreadKind {
  /** For a sentence: "prevet does not read Dart packages". */
  what: string;
  /** Its name in results. */
  ecosystem: string;
  /** Tried on the path in lower case. */
  path: RegExp;
  /** The only lines that can move a dependency. Without it, any line that is no comment can. */
  lines?: RegExp;
  /** Lines that cannot move one, such as the project's own version. */
  ignores?: RegExp;
}

const kind = (ecosystem: string, what: string, path: RegExp, more: Partial<UnreadKind> = {}): UnreadKind => ({
  ecosystem,
  what,
  path: new RegExp(`(^|/)(${path.source})$`),
  ...more,
});

/** Those that Dependabot and Renovate commonly update. */
export const UNREAD_KINDS: UnreadKind[] = [
  kind('npm', "Bun's binary lock file", /bun\.lockb/),
  kind('npm', 'this form of package.json', /package\.(yaml|json5)/, {
    ignores: /^\W*(version|description)\b/,
  }),
  kind('pypi', "tox's dependencies", /tox\.(ini|toml)/, {
    lines: /^\s*(deps\s*=\s*\S|([\w{},!-]+:\s*)?["']?[\w.[\],-]+\s*([=~<>!]=|[<>])\s*\d)/,
  }),
  kind('deno', 'Deno modules', /deno\.lock/),
  kind('deno', 'Deno modules', /deno\.jsonc?|jsr\.json|import_map\.json/, {
    lines: /"(jsr:|npm:|https:\/\/)(?!.*schema)/,
  }),
  kind(
    'docker',
    'container images',
    /([^/]*[._-])?(docker|container)file([._-](?!.*\.(md|ya?ml|json|[cm]?[jt]s|py|go|rb|rs|java|snap|dockerignore)$)[^/]*)?/,
    {
      lines: /^\s*(FROM\s|ARG\s+\w*(VERSION|IMAGE|TAG|DIGEST)\w*=|COPY\s+--from=\S*[:/])/i,
    },
  ),
  kind('docker', 'container images', /(docker-)?compose([._-][^/]*)?\.ya?ml/, { lines: /^\s*image\s*:/ }),
  kind('devcontainers', 'development containers', /\.?devcontainer(-lock)?\.json/, {
    lines: /"image"|"[\w.-]+\.\w+\/[^"]+"\s*:|"resolved"/,
  }),
  kind('helm', 'Helm charts', /chart\.(yaml|lock)/, { lines: /^[\s-]+(name|version|repository)\s*:/ }),
  kind('pub', 'Dart packages', /pubspec\.(yaml|lock)/, {
    ignores: /^(name|version|description|homepage|repository)\s*:/,
  }),
  kind('hex', 'Elixir packages', /mix\.exs/, { lines: /\{\s*:\w+\s*,\s*("|git|github)/ }),
  kind('hex', 'Elixir and Erlang packages', /mix\.lock|rebar\.(config|lock)|gleam\.toml/, {
    ignores: /^version\s*=/,
  }),
  kind('swift', 'Swift packages', /package(@swift-[\d.]+)?\.swift/, {
    lines: /\.package\s*\(|\b(url|from|exact|branch|revision|checksum)\s*:/,
  }),
  kind('swift', 'Swift packages', /package\.resolved|cartfile(\.resolved)?|podfile(\.lock)?/),
  kind('pre-commit', 'pre-commit hooks', /\.pre-commit-config\.ya?ml/, {
    lines: /\b(repo|rev|additional_dependencies)\s*:|^\s*-\s*["']?[@\w./[\]-]+(==|>=|@)\d/,
  }),
  kind('terraform', 'Terraform providers and modules', /[^/]+\.(tf|tofu)|terragrunt\.hcl/, {
    lines: /(^|[\s{,])(source|version)\s*=/,
  }),
  kind('terraform', 'Terraform providers', /\.terraform\.lock\.hcl/),
  kind('conda', 'Conda packages', /(conda[-_.])?environment([._-][^/]*)?\.ya?ml/, {
    lines: /^\s*-\s*[\w.:-]+\s*([=<>~!].*)?$/,
  }),
  kind('conda', 'Conda packages', /conda-lock\.ya?ml|pixi\.(toml|lock)/, {
    ignores: /^(version|description)\s*=/,
  }),
  kind('elm', 'Elm packages', /elm\.json/, { lines: /"[\w-]+\/[\w-]+"\s*:/ }),
  kind('gitsubmodule', 'git submodules', /\.gitmodules/),
  kind('bazel', 'Bazel modules', /module\.bazel|workspace\.bazel/, {
    lines: /bazel_dep|_override|\b(version|urls?|sha256|integrity|commit)\s*=/,
  }),
  kind('nix', 'Nix flakes', /flake\.lock/),
  kind('julia', 'Julia packages', /(julia)?(project|manifest)\.toml/, {
    lines: /= "[\da-f]{8}-|^git-tree-sha1|^[A-Z]\w* = "[\d^~=]/,
  }),
  kind('vcpkg', 'vcpkg ports', /vcpkg(-configuration)?\.json/, {
    ignores: /^ {0,4}"(version(-\w+)?|description)"/,
  }),
  kind('conan', 'Conan packages', /conanfile\.(txt|py)|conan\.lock/, { lines: /[\w.+-]+\/[\d[]/ }),
  kind('sbt', 'sbt dependencies', /[^/]+\.sbt/, { lines: /"\s*%{1,3}\s*"|Version\s*:?=\s*"/ }),
  kind('cran', 'R packages', /renv\.lock/),
  kind('hackage', 'Haskell packages', /stack\.yaml(\.lock)?|cabal\.project\.freeze/),
  kind('toolchain', 'toolchain versions', /rust-toolchain(\.toml)?/),
  kind('toolchain', 'toolchain versions', /global\.json/, { lines: /"(version|[\w.]+\.Sdk[\w.]*)"\s*:/ }),
  kind('maven', 'build tool distributions', /(gradle|maven)-wrapper\.properties/, {
    lines: /^\s*(distribution|wrapper)(Url|Sha256Sum)/,
  }),
  kind('nuget', "Paket's files", /paket\.(dependencies|lock)/),
];
