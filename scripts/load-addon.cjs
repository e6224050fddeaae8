// In the single binary, this stands in for the sqlite3 package's search for its addon.
const fs = process.getBuiltinModule('node:fs');
const os = process.getBuiltinModule('node:os');
const path = process.getBuiltinModule('node:path');
const sea = process.getBuiltinModule('node:sea');

/** dlopen needs a file. It gets one in a new private directory, which is gone again before anything else runs. */
function loadFrom(parent) {
  const directory = fs.mkdtempSync(path.join(parent, '.tickbox-'));
  const file = path.join(directory, 'sqlite3.node');
  const addon = { exports: {} };
  try {
    const descriptor = fs.openSync(file, 'wx', 0o700);
    const linux = process.platform === 'linux' && fs.existsSync('/proc/self/fd');
    // Loaded by its descriptor, it cannot be swapped even by someone who can rename the directory.
    if (linux) fs.unlinkSync(file);
    fs.writeFileSync(descriptor, new Uint8Array(sea.getRawAsset('sqlite3.node')));
    if (!linux) fs.closeSync(descriptor);
    process.dlopen(addon, linux ? `/proc/self/fd/${descriptor}` : file);
    return addon.exports;
  } finally {
    // Windows will not remove a library that is loaded.
    if (process.platform !== 'win32') fs.rmSync(directory, { recursive: true, force: true });
  }
}

/** The temporary directory may be missing, or mounted noexec. */
function load() {
  const failures = [];
  for (const parent of [os.tmpdir, process.cwd, os.homedir]) {
    try {
      return loadFrom(parent());
    } catch (error) {
      failures.push(error.message);
    }
  }
  throw new Error(
    `the SQLite addon could not be loaded. Set TMPDIR to a writable directory (${failures.join('; ')})`,
  );
}

module.exports = load();
