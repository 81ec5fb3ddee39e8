// Plain JavaScript with no dependencies: it runs before anything is installed, on whatever Node the user has.

/** Whether a version such as "20.19.1" is in a range made of `^x.y.z` and `>=x` parts, as ours is. */
export function fits(version, range) {
  const [major, minor] = version.split(".").map(Number);
  return range.split(" || ").some((part) => {
    const [leastMajor, leastMinor = 0] = part.match(/\d+/g).map(Number);
    return major === leastMajor ? minor >= leastMinor : part.startsWith(">=") && major > leastMajor;
  });
}

/** Ends the program, with the remedy, on a Node that the dependencies do not support. */
export function requireNode(range) {
  if (fits(process.versions.node, range)) return;
  console.error(`Rounds needs Node ${range}, and this is Node ${process.versions.node}.`);
  console.error("Install the current LTS release of Node, and run this command again.");
  process.exit(1);
}
