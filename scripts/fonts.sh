#!/usr/bin/env bash
# Cuts the STIX Two fonts down to the characters the page sets. Needs npm and `pip install fonttools brotli`.
set -euo pipefail
out=$(cd "$(dirname "$0")/../static/fonts" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
npm install --silent --no-save --prefix . @fontsource/stix-two-math@5.3.0 @fontsource/stix-two-text@5.3.0
fonts=node_modules/@fontsource

subset() { # source, result, characters, layout features
  pyftsubset "$fonts/$1.woff2" --output-file="$out/$2.woff2" --unicodes="$3" --layout-features="$4" \
    --flavor=woff2 --no-hinting
}

latin=20-7E,A0,A7,B7,C0-FF,2013,2014,2018,2019,201C,201D,2026,2212
greek=391-3C9,3D1,3D5,3F1,3F5
symbols=B1,D7,F7,2022,2026,2032-2034,2057,210E,2113,2190-2193,2197,2198,21A6,21D2,2202,2208,2209,220F,2211-2213
symbols=$symbols,2218,221A,221E,222A,223C,2248,2260,2261,2264,2265,226A,226B,22EE,22EF,22F1,2308-230B,2713,27E8,27E9
italics=1D434-1D467,1D6FC-1D71B

text=stix-two-text/files/stix-two-text
subset $text-latin-400-normal text $latin kern,liga
subset $text-latin-400-italic italic $latin kern,liga
subset $text-latin-600-normal bold $latin kern,liga
subset $text-greek-400-italic greek-italic $greek kern
subset stix-two-math/files/stix-two-math-latin-400-normal math "20-7E,A0,B7,$greek,$symbols,$italics" ssty
# Chromium hangs a subscript from the foot of its letter, so that y₁ would stand lower than x₁.
python3 - "$out/math.woff2" <<'END'
import sys
from fontTools.ttLib import TTFont
font = TTFont(sys.argv[1], recalcTimestamp=False)
font["MATH"].table.MathConstants.SubscriptBaselineDropMin.Value = 0
font.save(sys.argv[1])
END
cp $fonts/stix-two-math/LICENSE "$out/OFL.txt"
