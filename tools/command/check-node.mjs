// Stops a Node.js that Vite cannot run on. Plain, old JavaScript with no imports, so that any version gets this
// far, and so that the repository's own scripts can run it before anything is built.
const { node, bun, deno } = process.versions;
const [major, minor] = node.split('.').map(Number);
const isSupported = major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);

// Bun and Deno only claim a version of Node.js.
if (!isSupported && !bun && !deno) {
  console.error(
    `pixterm needs Node.js ^20.19.0 || >=22.12.0, but this is ${node}. Install a newer one from https://nodejs.org.`,
  );
  // npm leaves out Vite's native packages on a version that they do not support.
  console.error('If you installed packages with this version, delete node_modules and install them again.');
  process.exit(1);
}
