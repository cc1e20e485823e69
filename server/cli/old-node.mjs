// Plain, old JavaScript: this file has to run on the very releases that it turns away.
const NEEDED = { major: 20, minor: 19 };

/**
 * @param {string} version Such as `18.20.4`.
 * @returns {string | undefined} What to tell the person, if that Node.js is too old.
 */
export function whyTooOld(version) {
  const [major, minor] = version.split('.').map(Number);
  if (major > NEEDED.major || (major === NEEDED.major && minor >= NEEDED.minor)) return undefined;
  return (
    `Tidybatch needs Node.js ${NEEDED.major}.${NEEDED.minor} or newer, and this computer has ${version}.\n` +
    'Install the LTS version from https://nodejs.org, then start Tidybatch again.'
  );
}

/** @returns {void} */
export function exitOnOldNode() {
  const message = whyTooOld(process.versions.node);
  if (!message) return;
  console.error(message);
  process.exit(1);
}
