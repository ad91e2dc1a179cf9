/** Draws scans of the invented misnumbered book, and writes the ALTO that an OCR would. */
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { MISNUMBERED } from './scenario';
import type { Workbench } from './workbench';

const [WIDTH, HEIGHT, MARGIN] = [840, 1200, 100];
const PAGES = 18;
/** The scan of page 9, whose number the OCR misses. */
const UNREAD = 11;
const PROSE = `Zahrada se probouzí dříve než zahradník. Pod plotem ještě leží sníh, ale u jižní zdi
  už raší kopřivy a kos zkouší první píseň. Nářadí jsme přes zimu nabrousili, semena roztřídili do
  sáčků a na každý napsali, kam je vysejeme. Nic z toho ovšem nedodržíme, protože počasí má vlastní
  plán a slimáci také. Hrách patří do studené země, fazole až po ledových mužích.`.split(/\s+/);

type Line = readonly [text: string, top: number, size: number, align: 'left' | 'center' | 'right'];

function prose(scan: number, top: number): Line[] {
  return Array.from({ length: Math.floor((HEIGHT - 130 - top) / 38) }, (_unused, row) => {
    const words = [...PROSE, ...PROSE].slice(((scan * 31 + row * 7) % PROSE.length) + 1);
    return [words.join(' ').replace(/^(.{1,48}) .*/, '$1'), top + row * 38, 24, 'left'];
  });
}

function linesOf(scan: number): Line[] {
  const title: Line[] = [
    ['Alena Smyšlená', 260, 36, 'center'],
    ['ROK VE SMYŠLENÉ', 420, 60, 'center'],
    ['ZAHRADĚ', 500, 60, 'center'],
  ];
  if (scan === 1) return title;
  if (scan === 3) return [...title, ['Smyšlené nakladatelství 2019', 1020, 26, 'center']];
  if (scan === 4) return [['Tato kniha i její autorka jsou smyšlené.', 1020, 20, 'left']];
  if (scan === 2 || scan > PAGES - 2) return [];
  const number: Line = [String(scan - 2), 70, 26, scan % 2 === 0 ? 'left' : 'right'];
  const season = { 5: 'Jaro', 9: 'Léto', 13: 'Podzim' }[scan];
  return season
    ? [number, [season, 280, 54, 'center'], ...prose(scan, 420)]
    : [number, ['ROK VE SMYŠLENÉ ZAHRADĚ', 74, 18, 'center'], ...prose(scan, 150)];
}

function html(scan: number): string {
  const cover = scan === 1 || scan === PAGES;
  const colours = cover ? 'background:#35583f;color:#f0e2b0' : 'background:#f3ead6;color:#2b2620';
  const lines = linesOf(scan).map(
    ([text, top, size, align]) =>
      `<div style="position:absolute;left:${MARGIN}px;right:${MARGIN}px;top:${top}px;font-size:${size}px;text-align:${align};white-space:nowrap">${text}</div>`,
  );
  return `<body style="font-family:DejaVu Serif;${colours}">${lines.join('')}`;
}

function alto(scan: number): string {
  const lines = linesOf(scan).slice(scan === UNREAD ? 1 : 0);
  const blocks = lines.map(([text, top, size, align], row) => {
    const letter = Math.round(size * 0.55);
    const free = WIDTH - 2 * MARGIN - text.length * letter;
    const left = Math.round(MARGIN + free * { left: 0, center: 0.5, right: 1 }[align]);
    const box = (from: number, length: number) =>
      `HPOS="${left + from * letter}" VPOS="${top}" WIDTH="${length * letter}" HEIGHT="${size}"`;
    const words = [...text.matchAll(/\S+/g)].map(
      ({ 0: word, index }) => `<String CONTENT="${word}" ${box(index, word.length)}/>`,
    );
    const whole = box(0, text.length);
    return `<TextBlock ID="B${row}" ${whole}><TextLine ${whole}>${words.join('')}</TextLine></TextBlock>`;
  });
  const size = `WIDTH="${WIDTH}" HEIGHT="${HEIGHT}"`;
  return `<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#"><Layout><Page ID="P" PHYSICAL_IMG_NR="${scan}" ${size}><PrintSpace HPOS="0" VPOS="0" ${size}>${blocks.join('\n')}</PrintSpace></Page></Layout></alto>`;
}

/** A file of that book, relative to the workspace. */
export function pageFile(folder: 'usercopy' | 'mastercopy' | 'alto', scan: number): string {
  const [prefix, ending] = folder === 'alto' ? ['alto', 'xml'] : [`${folder.charAt(0)}c`, 'jp2'];
  const name = `${prefix}_tst001-000006_${String(scan).padStart(4, '0')}.${ending}`;
  return path.join(path.dirname(MISNUMBERED), folder, name);
}

export async function drawScans({ page, installation }: Workbench): Promise<void> {
  const browser = page.context().browser();
  if (!browser) throw new Error('The page has no browser');
  const paper = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
  const drawn = installation.write('../drawn.png', '');
  for (let scan = 1; scan <= PAGES; scan++) {
    await paper.setContent(html(scan));
    fs.writeFileSync(drawn, await paper.screenshot());
    const image = installation.write(pageFile('usercopy', scan), '');
    execFileSync('opj_compress', ['-i', drawn, '-o', image, '-I', '-r', '20'], { stdio: 'pipe' });
    installation.write(pageFile('alto', scan), alto(scan));
  }
  await paper.close();
}
