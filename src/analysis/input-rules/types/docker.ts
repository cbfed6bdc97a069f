import { isHostAndPort } from './network.js';
import { everyLine, listOf, matches, oneOf, type ValueType } from './value-type.js';

const CACHE_BACKENDS = ['registry', 'local', 'gha', 'inline', 's3', 'azblob', 'oci'];
const SHELL_CHARACTERS = /[;&|`$()<>\0]/;

const SYSTEMS = 'linux|windows|darwin|freebsd|netbsd|openbsd|wasi|wasip1';
const PROCESSORS =
  'amd64|arm64|arm|386|ppc64le|ppc64|s390x|riscv64|loong64|mips64le|mips64|mipsle|mips|wasm|wasm32|x86_64|aarch64';
const isPlatform = matches(new RegExp(`^(?:(?:${SYSTEMS})/)?(?:${PROCESSORS})(?:/v\\d(?:\\.\\d)?)?$`));
const isImageName = matches(/^[a-z\d]+(?:(?:[./]|__?|-+)[a-z\d]+)*$/, 255);
/** A registry's port, the tag and the digest. */
const BESIDE_THE_NAME = /:\d{1,5}(?=\/)|:\w[\w.-]{0,127}(?=@|$)|@sha256:[\da-f]{64}$/g;

function isAssignment(text: string): boolean {
  return /^[A-Za-z_][\w.-]*=/.test(text) && !SHELL_CHARACTERS.test(text);
}

function isCacheConfig(line: string): boolean {
  const [first, ...settings] = line.split(',');
  return (
    // An image alone is the short form of `type=registry`.
    (line.includes('/') && isImageName(line.replace(BESIDE_THE_NAME, ''))) ||
    (CACHE_BACKENDS.some((backend) => first === `type=${backend}`) &&
      settings.every((setting) => isAssignment(setting.trim())))
  );
}

function isJson(value: string): boolean {
  try {
    JSON.parse(value);
    return true;
  } catch {
    return false;
  }
}

const tag: ValueType = {
  expected: 'an image tag of letters, digits and inner `._-:/@`, such as `v1.2.3`',
  accepts: matches(/^[a-z\d](?:[\w.:/@-]*[a-z\d])?$/i),
  examples: ['v1.2.3', 'two words'],
};
const tags = listOf(tag);
/** As docker/metadata-action takes them: `type=semver,pattern={{version}}`. */
const isTagRule = (line: string): boolean => /^type=\w+(?:,|$)/.test(line) && !SHELL_CHARACTERS.test(line);

export const DOCKER_TYPES = {
  docker_image_name: {
    expected: 'a lower-case image name such as `acme/web`',
    // An input that is called an image, and not an image's name, may hold its tag and digest.
    accepts: (value, input) =>
      isImageName(input.endsWith('image') ? value.replace(BESIDE_THE_NAME, '') : value),
    examples: ['acme/web', 'Acme/Web'],
  },
  // Rules files give `tag` and `tags` this one type, so the name says whether a list is meant.
  docker_tag: {
    ...tag,
    accepts: (value, input) =>
      input.endsWith('tags')
        ? tags.accepts(value, input) || everyLine(isTagRule)(value)
        : tag.accepts(value, input),
    multiline: true,
  },
  docker_architectures: listOf({
    expected: 'a platform that Docker builds for, such as `linux/amd64` or `linux/arm/v7`',
    accepts: (value) => isPlatform(value) || ['all', 'local'].includes(value),
    examples: ['linux/amd64', 'linux/toaster'],
  }),
  registry_enum: oneOf('dockerhub', 'github', 'both'),
  // The three words of registry_enum are well-formed host names too.
  docker_registry: {
    expected: 'a host such as `ghcr.io`, or one of dockerhub, github, both',
    accepts: isHostAndPort,
    examples: ['registry.example', 'two words'],
  },
  cache_config: {
    expected: `\`type=\` and one of ${CACHE_BACKENDS.join(', ')}, then any \`,key=value\``,
    accepts: everyLine(isCacheConfig),
    examples: ['type=gha,mode=max', 'type=floppy'],
    multiline: true,
  },
  cache_mode: oneOf('min', 'max', 'inline'),
  sbom_format: oneOf('spdx-json', 'cyclonedx-json'),
  network_mode: oneOf('host', 'none', 'default'),
  prefix: {
    expected: 'made of letters, digits and `._-`',
    accepts: matches(/^[\w.-]+$/),
    examples: ['v', 'two words'],
  },
  key_value_list: {
    expected: '`KEY=value` lines without shell characters',
    accepts: everyLine(isAssignment),
    examples: ['MODE=release', 'MODE=$(id)'],
    multiline: true,
  },
  json_format: { expected: 'valid JSON', accepts: isJson, examples: ['{"a":1}', '{a:1}'], multiline: true },
} satisfies Record<string, ValueType>;
