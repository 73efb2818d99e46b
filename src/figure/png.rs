//! A raster in the encodings of files. A raster is already in runs, so a few lines compress it well,
//! where a library would add to every visitor's download.

use super::Theme;
use super::raster::{Raster, Run};

impl Raster {
    /// The rows as a zlib stream (RFC 1950), each after the byte 0 that PNG takes for "no filter".
    pub fn deflated(&self) -> Vec<u8> {
        // The header, then the three bits that open a last block with the fixed codes.
        let mut stream = Bits {
            bytes: vec![0x78, 0x01],
            used: 8,
        };
        stream.number(0b011, 3);
        let (mut sum, mut sum_of_sums) = (1_u64, 0_u64);
        for &(byte, length) in self
            .rows
            .iter()
            .flat_map(|row| [&(0, 1)].into_iter().chain(row))
        {
            stream.run((byte, length));
            let (byte, length) = (u64::from(byte), u64::from(length));
            sum_of_sums = (sum_of_sums + length * sum + byte * length * (length + 1) / 2) % 65_521;
            sum = (sum + byte * length) % 65_521;
        }
        stream.symbol(256);
        stream
            .bytes
            .extend(((sum_of_sums << 16 | sum) as u32).to_be_bytes());
        stream.bytes
    }

    /// A PNG file, as an address.
    pub(super) fn to_data_url(&self, theme: Theme) -> String {
        let size = [self.columns, self.rows.len()].map(|length| (length as u32).to_be_bytes());
        // Eight bits for each index into a palette.
        let header = [size.as_flattened(), &[8, 3, 0, 0, 0]].concat();
        let palette = Raster::palette(theme).into_flattened();
        let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
        for (name, data) in [
            (b"IHDR", header),
            (b"PLTE", palette),
            (b"IDAT", self.deflated()),
            (b"IEND", Vec::new()),
        ] {
            let chunk = [name, data.as_slice()].concat();
            file.extend((data.len() as u32).to_be_bytes());
            file.extend(&chunk);
            file.extend(crc(&chunk).to_be_bytes());
        }
        format!("data:image/png;base64,{}", base64(&file))
    }
}

/// A block of the deflate format with its fixed codes (RFC 1951, 3.2.5 and 3.2.6).
struct Bits {
    bytes: Vec<u8>,
    /// How many bits of the last byte are taken.
    used: u32,
}

impl Bits {
    /// The lowest bit goes first.
    fn number(&mut self, value: u32, bits: u32) {
        for k in 0..bits {
            if self.used == 8 {
                self.bytes.push(0);
                self.used = 0;
            }
            *self.bytes.last_mut().expect("a byte was just added") |=
                ((value >> k & 1) as u8) << self.used;
            self.used += 1;
        }
    }

    fn symbol(&mut self, symbol: u32) {
        let (code, bits) = match symbol {
            0..144 => (0x30 + symbol, 8),
            144..256 => (0x190 + symbol - 144, 9),
            256..280 => (symbol - 256, 7),
            _ => (0xc0 + symbol - 280, 8),
        };
        // A code's highest bit goes first.
        self.number(u32::reverse_bits(code) >> (32 - bits), bits);
    }

    /// The byte itself, and then copies of the byte before.
    fn run(&mut self, (byte, length): Run) {
        self.symbol(byte.into());
        let mut left = u32::from(length) - 1;
        while left >= 3 {
            let copied = left.min(257);
            let excess = copied - 3;
            let extra_bits = (excess | 4).ilog2() - 2;
            self.symbol(257 + 4 * extra_bits + (excess >> extra_bits));
            self.number(excess, extra_bits);
            // The code of the distance 1.
            self.number(0, 5);
            left -= copied;
        }
        (0..left).for_each(|_| self.symbol(byte.into()));
    }
}

fn crc(bytes: &[u8]) -> u32 {
    let shift = |crc: u32, _| (crc >> 1) ^ (0xedb8_8320 * (crc & 1));
    !bytes.iter().fold(u32::MAX, |crc, &byte| {
        (0..8).fold(crc ^ u32::from(byte), shift)
    })
}

/// As a `data:` address takes it.
pub fn base64(bytes: &[u8]) -> String {
    const DIGITS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let mut text = String::new();
    for group in bytes.chunks(3) {
        let bits = group
            .iter()
            .fold(0, |bits, &byte| bits << 8 | usize::from(byte))
            << (8 * (3 - group.len()));
        for k in 0..4 {
            text.push(if k > group.len() {
                '='
            } else {
                DIGITS[bits >> (18 - 6 * k) & 63].into()
            });
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_encodings_give_their_published_values() {
        assert_eq!(crc(b"123456789"), 0xcbf4_3926);
        let encoded = ["foob", "fooba", "foobar"].map(|text| base64(text.as_bytes()));
        assert_eq!(encoded, ["Zm9vYg==", "Zm9vYmE=", "Zm9vYmFy"]);
    }
}
