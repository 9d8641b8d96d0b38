//! How pdflatex prints each character, with no package but `amsmath`. The LaTeX that we write uses this table, and
//! the reader uses the table to read that LaTeX back.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

/// The LaTeX for one character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Glyph {
    /// The character itself, in text.
    Itself,
    /// The character itself, in text with the font encoding T1. LaTeX's default encoding lacks the character, or its
    /// typewriter font has another character in that place.
    InT1,
    /// This code, in text.
    Text(&'static str),
    /// This code, in mathematics.
    Math(&'static str),
}

/// Selects the font encoding T1 until the end of the group.
pub(crate) const T1: &str = r"\fontencoding{T1}\selectfont{}";

/// What stands around the code of a character that the reader would otherwise take for punctuation or for another
/// character. It prints nothing.
pub(crate) const MARKS: [&str; 2] = [r"\mathord{{", "}}"];

/// Begins a line of a grammar that only continues the line before it.
pub(crate) const CONTINUATION: &str = r"&\qquad\mathord{}";

/// Each word is a character and its code. `"` is a shorthand of `babel`, which takes the empty group as its argument.
const TEXT: &str = r##"#\# $\$ %\% &\& _\_ {\{ }\} \\textbackslash{} ~\textasciitilde{} ^\textasciicircum{} <\textless{}
    >\textgreater{} |\textbar{} `\textasciigrave{} '\textquotesingle{} ""{} ␣\textvisiblespace{} ĲIJ ĳij"##;

/// The same, for mathematics. The Greek letters that look like Latin letters have no commands of their own.
const MATH: &str = r"α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu
    ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega
    ϵ\epsilon ϑ\vartheta ϕ\phi ϖ\varpi ϱ\varrho
    Α\mathrm{A} Β\mathrm{B} Γ\Gamma Δ\Delta Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Θ\Theta Ι\mathrm{I} Κ\mathrm{K} Λ\Lambda
    Μ\mathrm{M} Ν\mathrm{N} Ξ\Xi Ο\mathrm{O} Π\Pi Ρ\mathrm{P} Σ\Sigma Τ\mathrm{T} Υ\Upsilon Φ\Phi Χ\mathrm{X} Ψ\Psi Ω\Omega
    ά\acute\alpha έ\acute\varepsilon ή\acute\eta ί\acute\iota ό\acute{o} ύ\acute\upsilon ώ\acute\omega ϊ\ddot\iota
    ϋ\ddot\upsilon ΐ\acute{\ddot\iota} ΰ\acute{\ddot\upsilon} Ά{}'\mathrm{A} Έ{}'\mathrm{E} Ή{}'\mathrm{H} Ί{}'\mathrm{I}
    Ό{}'\mathrm{O} Ύ{}'\Upsilon Ώ{}'\Omega Ϊ\ddot{\mathrm{I}} Ϋ\ddot\Upsilon
    ×\times ÷\div ±\pm ∓\mp −- ·\cdot ⋅\cdotp ∗\ast ⋆\star ∘\circ •\bullet ⋄\diamond †\dagger ‡\ddagger ∖\setminus
    ⊕\oplus ⊖\ominus ⊗\otimes ⊘\oslash ⊙\odot ∪\cup ∩\cap ⊎\uplus ⊔\sqcup ⊓\sqcap
    ⋃\textstyle\bigcup ⋂\textstyle\bigcap ∑\textstyle\sum ∏\textstyle\prod ∫\textstyle\int
    ∧\land ∨\lor ¬\neg ∀\forall ∃\exists ∄\not\exists ⊤\top ⊥\bot ⊢\vdash ⊣\dashv ⊨\models ∅\emptyset ∞\infty ∂\partial
    ∇\nabla √\surd ∆\bigtriangleup △\triangle ▽\bigtriangledown ◁\triangleleft ▷\triangleright ○\bigcirc ∠\angle ⋈\bowtie
    □\boxed{\phantom{o}} ◇\diamondsuit ♠\spadesuit ♣\clubsuit ♡\heartsuit ♯\sharp ♭\flat ♮\natural ℵ\aleph ℓ\ell ℏ\hbar ℘\wp
    ℕ\mathbf{N} ℤ\mathbf{Z} ℚ\mathbf{Q} ℝ\mathbf{R} ℂ\mathbf{C}
    ≤\le ≥\ge ≠\ne ≡\equiv ≢\not\equiv ≈\approx ∼\sim ≃\simeq ≅\cong ∝\propto ≪\ll ≫\gg ≺\prec ≻\succ ⪯\preceq ⪰\succeq
    ∈\in ∉\notin ∋\ni ⊂\subset ⊃\supset ⊆\subseteq ⊇\supseteq ⊄\not\subset ⊈\not\subseteq ⊑\sqsubseteq ⊒\sqsupseteq
    ∣\mid ∥\parallel ≔:= ∷::
    →\to ←\leftarrow ↔\leftrightarrow ↑\uparrow ↓\downarrow ↕\updownarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow
    ⇑\Uparrow ⇓\Downarrow ↦\mapsto ↪\hookrightarrow ↗\nearrow ↘\searrow ↙\swarrow ↖\nwarrow ⇀\rightharpoonup
    ⟶\longrightarrow ⟵\longleftarrow ⟷\longleftrightarrow ⟹\Longrightarrow ⟸\Longleftarrow ⟺\Longleftrightarrow
    ⟨\langle ⟩\rangle ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ⟦[\![ ⟧]\!] …\ldots ⋯\cdots ′{}' ″{}''
    ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8 ₉{}_9 ₐ{}_a ᵢ{}_i ⱼ{}_j ₖ{}_k ₙ{}_n
    ⁰{}^0 ¹{}^1 ²{}^2 ³{}^3 ⁴{}^4 ⁵{}^5 ⁶{}^6 ⁷{}^7 ⁸{}^8 ⁹{}^9 ⁿ{}^n ⁺{}^+ ⁻{}^-";

/// The signs of units that Unicode has apart from the Greek letters, which they look like.
const UNITS: [(char, &str); 2] = [('\u{2126}', r"\mathrm{\Omega}"), ('\u{B5}', r"\mathnormal{\mu}")];

const IN_ANY_ENCODING: &str = "¡¿¢£¤¥¦§©ª®°¶º¼½¾€‰ǍǎǏǐǑǒǓǔǦǧȘșȚțȲȳ";
const ONLY_IN_T1: &str = "ÐðÞþĄąĊċĐđĖėĘęĠġĮįİŁłŊŋŐőŰűŲųŻż«»‹›‘’‚“”„–—";
/// The letters from À to ž that no font of pdflatex has.
const MISSING: &str = "ĦħĸĿŀŉŦŧ";

/// Each combining accent, and the command that puts the accent on a letter in mathematics.
#[rustfmt::skip]
pub(crate) const ACCENTS: [(char, &str); 10] = [
    ('\u{300}', r"\grave"), ('\u{301}', r"\acute"), ('\u{302}', r"\hat"), ('\u{303}', r"\tilde"), ('\u{304}', r"\bar"),
    ('\u{306}', r"\breve"), ('\u{307}', r"\dot"), ('\u{308}', r"\ddot"), ('\u{30C}', r"\check"), ('\u{20D7}', r"\vec"),
];

fn entries(table: &'static str) -> impl Iterator<Item = (char, &'static str)> {
    table.split_ascii_whitespace().filter_map(|word| {
        let mut characters = word.chars();
        Some((characters.next()?, characters.as_str()))
    })
}

static GLYPHS: LazyLock<FxHashMap<char, Glyph>> = LazyLock::new(|| {
    let letters = ('À'..='ž').filter(|&letter| !MISSING.contains(letter));
    let mut glyphs = FxHashMap::default();
    glyphs.extend((' '..='~').chain(letters).chain(IN_ANY_ENCODING.chars()).map(|it| (it, Glyph::Itself)));
    glyphs.extend(ONLY_IN_T1.chars().map(|it| (it, Glyph::InT1)));
    glyphs.extend(entries(TEXT).map(|(it, code)| (it, Glyph::Text(code))));
    glyphs.extend(entries(MATH).chain(UNITS).map(|(it, code)| (it, Glyph::Math(code))));
    glyphs
});

/// The LaTeX for the character, if pdflatex can print the character.
pub(crate) fn glyph(character: char) -> Option<Glyph> {
    GLYPHS.get(&character).copied()
}

/// The characters that the code between two [`MARKS`] prints. There are two for a letter with a combining accent.
pub(super) fn printed_by(code: &str) -> Option<Vec<char>> {
    let argument = |command: &str| code.strip_prefix(command)?.strip_prefix('{')?.strip_suffix('}');
    let only = |text: &str| text.parse::<char>().ok();
    if let Some(text) = argument(r"\texttt").or_else(|| argument(r"\textit")) {
        let text = text.strip_prefix(T1).unwrap_or(text);
        let listed = || entries(TEXT).chain([(' ', r"\ ")]).find(|&(_, own)| own == text).map(|(it, _)| it);
        return only(text).or_else(listed).map(|character| vec![character]);
    }
    if let Some((character, _)) = entries(MATH).chain(UNITS).find(|&(_, own)| own == code) {
        return Some(vec![character]);
    }
    ACCENTS.iter().find_map(|&(accent, command)| {
        let letter = argument(command)?.strip_prefix(r"\mathit{")?.strip_suffix('}')?;
        Some(vec![only(letter)?, accent])
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_characters_have_the_same_code() {
        for (character, code) in entries(MATH).chain(UNITS) {
            assert_eq!(printed_by(code), Some(vec![character]), "{code}");
        }
    }
}
