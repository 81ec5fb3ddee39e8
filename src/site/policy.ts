/**
 * What the notebook page may load, and so what a cell may: see "What a cell can do" in docs/notebooks.md.
 * Cells need eval, and Framework writes a page's script inline. A worker from a file would be free of this policy and
 * one from a blob inherits it, so ours start from blobs: see runner/browser/threads.ts. Files must be allowed all the
 * same, because Firefox holds a worker's own imports to `worker-src`.
 */
const NOTEBOOK_POLICY = [
  "default-src 'self' data: blob:",
  "script-src 'self' 'unsafe-inline' 'unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "worker-src 'self' blob:",
  ...["frame-src", "object-src", "form-action", "base-uri"].map((directive) => `${directive} 'none'`)
].join("; ");

/** It is in the page itself, because a plain file server sends no such header. */
export function policyOf(path: string): string {
  return path === "/notebook" ? `<meta http-equiv="Content-Security-Policy" content="${NOTEBOOK_POLICY}">` : "";
}
