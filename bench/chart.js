const [LABELS, BARS, ROW, GAP] = [250, 420, 20, 30];

/** An SVG of bars. Each group has its own scale. `groups` maps a title to rows of `[label, seconds, isOurs]`. */
export function chart(groups) {
  const parts = [];
  let y = 0;
  for (const [title, rows] of Object.entries(groups)) {
    y += GAP;
    parts.push(`<text x="10" y="${y - 6}" font-weight="bold">${title}</text>`);
    const longest = Math.max(...rows.map(([, seconds]) => seconds));
    for (const [label, seconds, isOurs] of rows) {
      const width = Math.max(1, Math.round((seconds / longest) * BARS));
      parts.push(
        `<text x="10" y="${y + 14}">${label}</text>`,
        `<rect x="${LABELS}" y="${y + 2}" width="${width}" height="${ROW - 4}" fill="${isOurs ? '#1a7f64' : '#a8b1bb'}"/>`,
        `<text x="${LABELS + width + 6}" y="${y + 14}">${seconds.toFixed(1)} s</text>`,
      );
      y += ROW;
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${LABELS + BARS + 60}" height="${y + 12}" font-family="sans-serif" font-size="13">
<title>CPU time of generating for Drizzle, Kysely and Zod</title>
<rect width="100%" height="100%" fill="#fff"/>
${parts.join('\n')}
</svg>\n`;
}
