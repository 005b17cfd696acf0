import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

/** A browser hashes a script after it has made every line end a line feed. */
export const scriptHash = (script: string): string =>
  `'sha256-${createHash('sha256').update(script.replace(/\r\n?/g, '\n')).digest('base64')}'`;

/** The page's one script of its own, which tells an old browser that it is too old. */
export const browserCheckHash = (html: string): string =>
  scriptHash(/<script>(.*?)<\/script>/s.exec(html)![1]!);

/** `own` is where the page's files come from; `scripts` is what else may run. Nothing may reach another origin. */
export const policyTag = (own: string, scripts: string): string => {
  const directives = [
    "default-src 'none'",
    `script-src ${own} ${scripts}`,
    `worker-src ${own} blob:`,
    `style-src ${own} 'unsafe-inline'`,
    `img-src ${own} data: blob:`,
    `font-src ${own} data:`,
    `manifest-src ${own || "'none'"}`,
    `connect-src ${own} data:`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${directives.join('; ').replace(/ +/g, ' ')}" />`;
};

export const withPolicy = (html: string, tag: string): string =>
  html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${tag}`);

export const securityPolicy = (): Plugin => ({
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: (html) => withPolicy(html, policyTag("'self'", browserCheckHash(html))),
});
