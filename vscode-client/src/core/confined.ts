const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

/** A page that can load nothing. Any file may have the ending of ours, so its own word is not enough. */
export function confined(html: string): string {
  return `<!DOCTYPE html><meta http-equiv="Content-Security-Policy" content="${POLICY}">${html}`;
}
