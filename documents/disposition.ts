const escaped = (sign: string): string => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`;

/** The header `Content-Disposition`, which cannot hold a name as it is. `fallback` is for clients that read ASCII only. */
export const attachment = (name: string, fallback: string): string =>
  `attachment; filename="${fallback}"; filename*=UTF-8''${encodeURIComponent(name).replace(/['()*]/g, escaped)}`;
