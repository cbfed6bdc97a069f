const lines = (releases, line) => releases.map(line).join('\n');
const same = (text) => text;

/** For each system of `registries.js`: how it spells names and versions, and the files of a project that uses `releases`. */
export const SAMPLES = {
  cargo: {
    osv: 'crates.io',
    nameOf: (stem) => `${stem}-rs`,
    versionOf: same,
    files: (releases) => ({
      'Cargo.toml': `[package]\nname = "app"\nversion = "0.1.0"\n\n[dependencies]\n${lines(releases, ({ name }) => `${name} = "1"`)}\n`,
      'Cargo.lock': `version = 4\n\n[[package]]\nname = "app"\nversion = "0.1.0"\ndependencies = ${JSON.stringify(releases.map(({ name }) => name))}\n${lines(
        releases,
        ({ name, version, checksum }) =>
          `\n[[package]]\nname = "${name}"\nversion = "${version}"\nsource = "registry+https://github.com/rust-lang/crates.io-index"\nchecksum = "${checksum}"`,
      )}\n`,
    }),
  },
  go: {
    osv: 'Go',
    nameOf: (stem) => `github.com/quillfern/${stem}-go`,
    versionOf: (version) => `v${version}`,
    files: (releases) => ({
      'go.mod': `module example.com/app\n\ngo 1.22\n\nrequire (\n${lines(releases, ({ name, version }) => `\t${name} ${version}`)}\n)\n`,
      'go.sum': releases.map(({ sums }) => sums).join(''),
    }),
  },
  maven: {
    osv: 'Maven',
    nameOf: (stem) => `dev.quillfern:${stem}-java`,
    versionOf: same,
    files: (releases) => ({
      'pom.xml': `<project>\n<dependencies>\n${lines(releases, ({ name, version }) => {
        const [group, artifact] = name.split(':');
        return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`;
      })}\n</dependencies>\n</project>\n`,
    }),
  },
  nuget: {
    osv: 'NuGet',
    nameOf: (stem) => `Quillfern.${stem}`,
    versionOf: same,
    files: (releases) => ({
      'App.csproj': `<Project>\n<ItemGroup>\n${lines(releases, ({ name, version }) => `<PackageReference Include="${name}" Version="${version}" />`)}\n</ItemGroup>\n</Project>\n`,
    }),
  },
  rubygems: {
    osv: 'RubyGems',
    nameOf: (stem) => `${stem}-rb`,
    versionOf: same,
    files: (releases) => ({
      Gemfile: `source "https://rubygems.org"\n${lines(releases, ({ name }) => `gem "${name}"`)}\n`,
      'Gemfile.lock': `GEM\n  remote: https://rubygems.org/\n  specs:\n${lines(releases, ({ name, version }) => `    ${name} (${version})`)}\n\nDEPENDENCIES\n${lines(releases, ({ name }) => `  ${name}`)}\n`,
    }),
  },
  composer: {
    osv: 'Packagist',
    nameOf: (stem) => `quillfern/${stem}-php`,
    versionOf: same,
    files: (releases) => ({
      'composer.json': JSON.stringify(
        { require: Object.fromEntries(releases.map(({ name }) => [name, '^1.0'])) },
        null,
        2,
      ),
      'composer.lock': JSON.stringify(
        {
          packages: releases.map(({ name, version, repository, commit }) => ({
            ...{ name, version },
            source: { type: 'git', url: `${repository}.git`, reference: commit },
          })),
        },
        null,
        2,
      ),
    }),
  },
};
