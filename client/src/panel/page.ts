/** The panel's HTML. It holds no text of the user's, and may load nothing but the extension's own script and style. */
export function page(script: string, style: string, styleSource: string, nonce: string): string {
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${styleSource}; script-src 'nonce-${nonce}'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>FAS result</title>
    <link rel="stylesheet" href="${style}">
  </head>
  <body>
    <div id="panel"></div>
    <script nonce="${nonce}" src="${script}"></script>
  </body>
</html>`;
}
