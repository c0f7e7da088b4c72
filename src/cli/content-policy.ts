/**
 * The page's Content-Security-Policy: no other origin and no inline script. The build puts it in the page,
 * and the server sends it too, since a worker takes its policy from its own response.
 */
export const CONTENT_POLICY = [
  "default-src 'self'",
  // The layout probe's frame inherits this policy, and holds the document's sheets inline.
  "style-src 'self' 'unsafe-inline'",
  // Export PNG draws through an SVG in a data: URL.
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
