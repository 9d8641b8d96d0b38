//! A long text that is made of a few short pieces, over and over.

/// A copy of this many bytes is two instructions. One of any other length is a call out of a WebAssembly module.
const BLOCK: usize = 16;

pub(super) struct Assembly {
    /// Each piece's first block, padded, and its length.
    pieces: Vec<([u8; BLOCK], usize)>,
    /// What each piece has after that block.
    rests: Vec<Box<[u8]>>,
    bytes: Vec<u8>,
}

impl Assembly {
    pub fn with_capacity(bytes: usize) -> Self {
        Self { pieces: Vec::new(), rests: Vec::new(), bytes: Vec::with_capacity(bytes) }
    }

    /// Gives a piece the next number, from 0.
    pub fn piece(&mut self, text: &str) -> usize {
        let (first, rest) = text.as_bytes().split_at(text.len().min(BLOCK));
        let mut block = [0; BLOCK];
        block[..first.len()].copy_from_slice(first);
        self.pieces.push((block, text.len()));
        self.rests.push(rest.into());
        self.pieces.len() - 1
    }

    pub fn len(&self) -> usize {
        self.bytes.len()
    }

    #[inline]
    pub fn push(&mut self, piece: usize) {
        let (block, length) = &self.pieces[piece];
        let end = self.bytes.len() + length;
        self.bytes.extend_from_slice(block);
        if *length > BLOCK {
            self.bytes.extend_from_slice(&self.rests[piece]);
        }
        self.bytes.truncate(end);
    }

    pub fn push_str(&mut self, text: &str) {
        self.bytes.extend_from_slice(text.as_bytes());
    }

    pub fn finish(self) -> String {
        // Only whole strings were added, so this cannot fail.
        String::from_utf8(self.bytes).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_of_any_length_come_out_whole_even_where_a_block_ends_inside_a_character() {
        let texts: Vec<String> = (0..40).map(|length| "x".repeat(length) + "→").chain([String::new()]).collect();
        let mut assembly = Assembly::with_capacity(0);
        for text in &texts {
            let piece = assembly.piece(text);
            assembly.push(piece);
        }
        assert_eq!(assembly.finish(), texts.concat());
    }
}
