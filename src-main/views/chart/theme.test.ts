import { expect, test } from 'vitest';
import { THEMES } from './theme';

// Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
const VISION = {
  typical: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  deuteranopia: [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  tritanopia: [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
};
const TO_XYZ = [0.4124, 0.3576, 0.1805, 0.2126, 0.7152, 0.0722, 0.0193, 0.1192, 0.9505];
const times = (matrix, vector) => [0, 3, 6].map((row) => vector.reduce((sum, v, at) => sum + v * matrix[row + at], 0));

function lab(colour, vision) {
  const linear = [1, 3, 5]
    .map((at) => parseInt(colour.slice(at, at + 2), 16) / 255)
    .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  const seen = times(vision, linear).map((c) => Math.min(1, Math.max(0, c)));
  const [x, y, z] = times(TO_XYZ, seen).map((c, at) => Math.cbrt(c / [0.9505, 1, 1.089][at]));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

test.each(Object.entries(THEMES))('the %s palette stays distinct for colour-blind readers', (_, theme) => {
  expect(theme.palette).toHaveLength(10);
  for (const [name, vision] of Object.entries(VISION)) {
    const colours = [...theme.palette, theme.background].map((colour) => lab(colour, vision));
    const distances = colours.flatMap((a, at) =>
      colours.slice(0, at).map((b) => Math.hypot(...a.map((v, i) => v - b[i]))),
    );
    expect(Math.min(...distances), name).toBeGreaterThan(15);
  }
});
