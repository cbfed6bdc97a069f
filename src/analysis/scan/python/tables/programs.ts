const anyOf = (names: string): RegExp => new RegExp(`^(${names.trim().split(/\s+/).join('|')})$`);

export const SHELL = anyOf('(ba|z|da|k|c|a)?sh cmd powershell pwsh');
export const PYTHON = anyOf('pythonw?[\\d.]* py pypy3?');
export const INTERPRETER = new RegExp(
  `${SHELL.source}|${PYTHON.source}|${anyOf('node perl ruby php osascript [wc]script mshta rundll32 msiexec java iex invoke-expression source eval').source}`,
);
export const PACKAGE_MANAGER = anyOf(
  'pip[\\d.x]* uv easy_install conda npm npx yarn gem apt(-get)? dpkg rpm yum dnf brew',
);
/** After a package manager, these ask and install nothing. */
export const PACKAGE_QUERY = anyOf(
  'show list ls info view search freeze --query --search --status --list(files)?',
);
export const NETWORK_TOOL = anyOf(
  'curl wget nc ncat netcat socat scp ftp tftp telnet certutil bitsadmin iwr irm invoke-(webrequest|restmethod) nslookup dig',
);

/** They run the rest of their line. */
export const PREFIX = anyOf('sudo nohup env exec start start-process time setsid call \\w+=.*');

/** What builds commonly run. */
export const BUILD_TOOL = anyOf(`
  (.*-)?(gcc|g\\+\\+|cc|c\\+\\+|clang(\\+\\+)?|gfortran|ld|ar|as|ranlib|strip|objdump|objcopy|readelf|nm)(-[\\d.]+)? cl link lib nvcc hipcc mpi(cc|cxx) nasm yasm
  [gn]?make mingw32-make cmake ninja meson scons bazel msbuild xcodebuild xcrun xcode-select vswhere ccache
  configure config auto(conf|reconf|make|gen.sh) libtool(ize)? aclocal pkgconf .*[-_]config(\\.\\w+)?
  cargo rustc rustup maturin go swig[\\d.]* cython f2py protoc bison flex m4 msgfmt xgettext pandoc sphinx-build doxygen
  git hg svn bzr gpgv? conftest 7z xz pip[\\d.]* uv npm yarn pnpm jlpm node pytest tox
  uname sw_vers sysctl lsb_release getconf nproc df ldd ldconfig otool lipo install_name_tool patchelf codesign which where
  echo cat cd ls cp mv rm mkdir touch ln chmod sed awk grep head tail cut tr sort find tar unzip gzip patch true test`);
