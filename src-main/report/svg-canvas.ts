import { escapeMarkup } from './markup';
import { textEms } from './text-ems';

type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const FULL_TURN = 2 * Math.PI;
const ANCHORS: Record<string, string> = { center: 'middle', right: 'end', end: 'end' };
/** How far the letters' baseline lies below each canvas baseline, in ems. */
const BASELINE_SHIFTS: Record<string, number> = { top: 0.8, hanging: 0.7, middle: 0.35, bottom: -0.2 };

const round = (value: number): number => Math.round(value * 100) / 100;

/** As much of a canvas's 2D context as chart.js uses, recorded as SVG elements. */
export class SvgCanvas {
  fillStyle = '#000000';
  strokeStyle = '#000000';
  lineWidth = 1;
  lineJoin = 'miter';
  font = '10px sans-serif';
  textAlign = 'start';
  textBaseline = 'alphabetic';
  private dash: number[] = [];
  private matrix = IDENTITY;
  private clipPaths: string[] = [];

  readonly canvas: { width: number; height: number; style: object; getContext(): SvgCanvas };
  private readonly saved: object[] = [];
  private readonly clipIds = new Map<string, string>();
  private elements: string[] = [];
  private path = '';

  /** `id` must differ between the charts of one page. */
  constructor(
    width: number,
    height: number,
    private readonly id: string,
  ) {
    this.canvas = { width, height, style: {}, getContext: () => this };
  }

  markup(): string {
    const clips = [...this.clipIds].map(([path, id]) => `<clipPath id="${id}"><path d="${path}"/></clipPath>`);
    return clips.join('') + this.elements.join('');
  }

  save(): void {
    const { fillStyle, strokeStyle, lineWidth, lineJoin, font, textAlign, textBaseline, dash, matrix, clipPaths } =
      this;
    this.saved.push({
      fillStyle,
      strokeStyle,
      lineWidth,
      lineJoin,
      font,
      textAlign,
      textBaseline,
      dash,
      matrix,
      clipPaths,
    });
  }

  restore(): void {
    Object.assign(this, this.saved.pop());
  }

  setLineDash(dash: number[]): void {
    this.dash = dash;
  }

  setTransform(...matrix: Matrix): void {
    this.matrix = matrix;
  }

  resetTransform(): void {
    this.matrix = IDENTITY;
  }

  translate(x: number, y: number): void {
    const [a, b, c, d, e, f] = this.matrix;
    this.matrix = [a, b, c, d, e + a * x + c * y, f + b * x + d * y];
  }

  rotate(angle: number): void {
    const [a, b, c, d, e, f] = this.matrix;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    this.matrix = [a * cos + c * sin, b * cos + d * sin, c * cos - a * sin, d * cos - b * sin, e, f];
  }

  beginPath(): void {
    this.path = '';
  }

  closePath(): void {
    if (this.path) this.path += 'Z';
  }

  moveTo(x: number, y: number): void {
    if (Number.isFinite(x + y)) this.path += `M${this.point(x, y)}`;
  }

  lineTo(x: number, y: number): void {
    if (Number.isFinite(x + y)) this.path += `${this.path ? 'L' : 'M'}${this.point(x, y)}`;
  }

  rect(x: number, y: number, width: number, height: number): void {
    if (!Number.isFinite(x + y + width + height)) return;
    this.moveTo(x, y);
    this.lineTo(x + width, y);
    this.lineTo(x + width, y + height);
    this.lineTo(x, y + height);
    this.closePath();
  }

  arc(x: number, y: number, radius: number, start: number, end: number, anticlockwise = false): void {
    if (!Number.isFinite(x + y + radius + start + end)) return;
    const direction = anticlockwise ? -1 : 1;
    const asked = (end - start) * direction;
    const sweep = asked >= FULL_TURN - 1e-9 ? FULL_TURN : ((asked % FULL_TURN) + FULL_TURN) % FULL_TURN;
    const at = (angle: number): [number, number] => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    this.lineTo(...at(start));
    // In quarters, since one SVG arc cannot close a circle and a half is badly placed once rounded.
    const pieces = Math.ceil(sweep / (FULL_TURN / 4));
    for (let piece = 1; piece <= pieces; piece++) {
      const to = this.point(...at(start + (direction * sweep * piece) / pieces));
      this.path += `A${round(radius)} ${round(radius)} 0 0 ${anticlockwise ? 0 : 1} ${to}`;
    }
  }

  clip(): void {
    if (!this.clipIds.has(this.path)) this.clipIds.set(this.path, `${this.id}-${this.clipIds.size}`);
    this.clipPaths = [...this.clipPaths, this.clipIds.get(this.path)!];
  }

  fill(rule?: string): void {
    if (this.path) this.add(`<path d="${this.path}" fill="${this.fillStyle}"${rule ? ` fill-rule="${rule}"` : ''}/>`);
  }

  stroke(): void {
    if (!this.path || this.lineWidth <= 0) return;
    const dash = this.dash.length ? ` stroke-dasharray="${this.dash.join(' ')}"` : '';
    const join = this.lineJoin === 'round' ? ' stroke-linejoin="round"' : '';
    this.add(
      `<path d="${this.path}" fill="none" stroke="${this.strokeStyle}" stroke-width="${this.lineWidth}"${dash}${join}/>`,
    );
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    const { path } = this;
    this.beginPath();
    this.rect(x, y, width, height);
    this.fill();
    this.path = path;
  }

  /** chart.js clears only to start again. */
  clearRect(): void {
    this.elements = [];
  }

  measureText(text: string): { width: number } {
    return { width: textEms(text) * this.fontSize() };
  }

  fillText(text: string, x: number, y: number): void {
    const size = this.fontSize();
    const baseline = y + size * (BASELINE_SHIFTS[this.textBaseline] ?? 0);
    const angle = round((Math.atan2(this.matrix[1], this.matrix[0]) * 180) / Math.PI);
    const weight = /^(?:normal )?(\d00|bold) /.exec(this.font)?.[1];
    const attributes = [
      `transform="translate(${this.point(x, baseline)})${angle ? ` rotate(${angle})` : ''}"`,
      `font-size="${size}" fill="${this.fillStyle}"`,
      ANCHORS[this.textAlign] && `text-anchor="${ANCHORS[this.textAlign]}"`,
      weight && `font-weight="${weight}"`,
    ];
    this.add(`<text ${attributes.filter(Boolean).join(' ')}>${escapeMarkup(text)}</text>`);
  }

  private fontSize(): number {
    return Number(/([\d.]+)px/.exec(this.font)?.[1] ?? 10);
  }

  private point(x: number, y: number): string {
    const [a, b, c, d, e, f] = this.matrix;
    return `${round(a * x + c * y + e)} ${round(b * x + d * y + f)}`;
  }

  private add(element: string): void {
    this.elements.push(this.clipPaths.reduce((inner, id) => `<g clip-path="url(#${id})">${inner}</g>`, element));
  }
}
