/** The rules of `security`, shared by every language. */
export const SECURITY_RULES = {
  'host-internals':
    'The package reads or writes what belongs to the host application, as listed under `host-paths`.',
  'download-execute':
    'Bytes from the network reach an interpreter, a deserialiser, a shell, a package manager, or a file that is then run.',
  'remote-shell': 'A shell or the standard streams of the process are tied to a network connection.',
  'install-network': 'Code that runs at install time uses the network.',
  'install-process': 'Code that runs at install time starts a program that is not a usual build tool.',
  'install-write': 'Code that runs at install time writes outside the build.',
  'install-backend': 'The build needs code from a URL or from a path outside the release.',
  'startup-hook':
    'The package installs code that runs whenever the interpreter starts, such as a `.pth` file.',
  'secret-egress':
    'Credentials from the environment, the home folder, a keychain or a browser flow to a destination that the package has no reason to reach.',
  'hidden-code':
    'Encoded or compressed data, or a name assembled at run time, reaches something that executes it.',
  'invisible-characters':
    'Direction-changing or invisible characters make the code read differently from how it runs.',
  'odd-destination':
    'The code names a paste site, a link shortener, a tunnel, a chat webhook or a public IP address.',
  'import-time-network': 'Importing the package uses the network.',
  'unexplained-host': "The code contacts a host that the package's metadata does not name. This is a note.",
  'unreadable-code': 'The release holds bytecode with no source beside it, or no source at all.',
  'unsafe-archive': 'An archive holds a path that leaves its folder, a link, or two files under one name.',
  'digest-mismatch': 'A downloaded file does not have the digest that the index states.',
  'partial-scan': 'Part of the release was not read, because it is damaged or past a limit.',
} as const;

export const BLOCKING_RULES = {
  'blocking-call':
    'A coroutine reaches a call that blocks the event loop: network, sleep, a subprocess or a database.',
  'blocking-file-io': 'A coroutine reaches a call that reads or writes a file on the event loop.',
} as const;

export type SecurityRule = keyof typeof SECURITY_RULES;
export type BlockingRule = keyof typeof BLOCKING_RULES;
