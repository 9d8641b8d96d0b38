//! What the LaTeX commands that occur in grammars stand for.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

/// What a command does to the text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Command {
    /// It prints this.
    Text(&'static str),
    /// It prints its argument, in some font.
    Font,
    /// It puts this over one letter.
    Accent(char),
    /// It and this many arguments print nothing of the grammar, and stand for this instead.
    Skip(usize, &'static str),
}

/// Each command with the sign that it prints.
const SIGNS: &str = "to → rightarrow → longrightarrow → rarr → mapsto → longmapsto → textrightarrow → rightsquigarrow → leadsto → rArr ⇒ Rarr ⇒ produces → Rightarrow ⇒ Longrightarrow ⇒ implies ⇒ \
    Coloneqq ::= Coloneq ::= coloneqq := mid | vert | textbar | lvert | rvert | varepsilon ε epsilon ε eps ε emptystring ε bnfes ε \
    lambda λ Lambda Λ in ∈ alpha α beta β gamma γ delta δ zeta ζ eta η theta θ iota ι kappa κ mu μ nu ν xi ξ pi π rho ρ \
    sigma σ tau τ upsilon υ varphi φ phi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Xi Ξ Pi Π Sigma Σ sum ∑ Phi Φ Psi Ψ Omega Ω \
    times × cdot · div ÷ ast * star * circ ∘ bullet • pm ± land ∧ wedge ∧ lor ∨ vee ∨ neg ¬ lnot ¬ cup ∪ cap ∩ \
    emptyset ∅ varnothing ∅ forall ∀ exists ∃ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ top ⊤ bot ⊥ vdash ⊢ dashv ⊣ oplus ⊕ \
    leftarrow ← gets ← leftrightarrow ↔ uparrow ↑ ldots … dots … cdots … langle < rangle > lt < gt > textless < textgreater > \
    lbrace { rbrace } lbrack [ rbrack ] prime ' colon : sharp # backslash \\ textbackslash \\ textasciitilde ~ \
    textasciicircum ^ textquotesingle ' textquotedbl \" textunderscore _ textasciigrave ` dotsc … dotsb … textellipsis … textepsilon ε \
    lparen ( rparen ) lang < rang > vline | Vert | shortmid | sim ~ otimes ⊗ equiv ≡ square □ diamond ⋄ dagger † plus + minus -";
const FONTS: &str = "text textrm textit texttt textbf textsf textsc textnormal emph mathrm mathit mathtt mathbf mathsf \
    mathcal mathbb mathord mathrel mathbin boldsymbol bm mbox hbox operatorname underline ensuremath boxed textsl textup textmd mathnormal mathscr \
    mathfrak pmb fbox uline section subsection subsubsection paragraph caption intertext mathop alert synt lit";
const SILENT: &str = "left right middle big Big bigg bigl bigr bigm displaystyle textstyle limits rm it tt bf sf sc em cal \
    itshape ttfamily bfseries small large Large footnotesize nonumber notag noindent centering hline maketitle \
    sl normalsize scriptsize tiny huge LARGE normalfont rmfamily sffamily Bigl Bigr Bigm Bigg biggl biggr pause indent \
    toprule midrule bottomrule allowbreak nobreak relax xspace qed qedhere blacksquare newpage \
    allowdisplaybreaks begingroup endgroup";
const SPACES: &str = "enspace thinspace thickspace medspace enskip space hfill hfil smallskip medskip bigskip bnfsp";

fn pairs() -> impl Iterator<Item = (&'static str, &'static str)> {
    let mut words = SIGNS.split(' ');
    std::iter::from_fn(move || Some((words.next()?, words.next()?)))
}

static LISTED: LazyLock<FxHashMap<&str, Command>> = LazyLock::new(|| {
    let lists = [(FONTS, Command::Font), (SILENT, Command::Text("")), (SPACES, Command::Text(" "))];
    let alike = lists.into_iter().flat_map(|(list, command)| list.split(' ').map(move |name| (name, command)));
    alike.chain(pairs().map(|(name, sign)| (name, Command::Text(sign)))).collect()
});

pub(super) fn command(name: &str) -> Option<Command> {
    Some(match name {
        "item" | "par" | "newline" | "cr" | "linebreak" => Command::Skip(0, "\n"),
        "begin" | "end" | "documentclass" | "usepackage" | "pagestyle" => Command::Skip(1, "\n"),
        // A wide space may set a remark off.
        "quad" | "qquad" => Command::Text("\t"),
        "hspace" => Command::Skip(1, "\t"),
        "tag" | "label" | "vspace" | "phantom" | "hphantom" | "footnote" | "cline" => Command::Skip(1, " "),
        "alt" => Command::Text("|"),
        "bar" | "overline" => Command::Accent('\u{304}'),
        "hat" | "widehat" => Command::Accent('\u{302}'),
        "tilde" | "widetilde" => Command::Accent('\u{303}'),
        "dot" => Command::Accent('\u{307}'),
        "color" | "textcolor" | "colorbox" => Command::Skip(1, ""),
        "setlength" | "setcounter" | "newcommand" | "renewcommand" => Command::Skip(2, ""),
        "xrightarrow" => Command::Skip(1, "→"),
        "stackrel" | "overset" | "underset" => Command::Skip(1, ""),
        _ => *LISTED.get(name)?,
    })
}

/// The letters at the start of `rest`.
pub(super) fn command_name(rest: &str) -> &str {
    &rest[..rest.bytes().take_while(u8::is_ascii_alphabetic).count()]
}

/// The length of the balanced group at the start of `rest`, spaces before it included, or 0.
pub(super) fn group_length(rest: &str, open: u8, close: u8) -> usize {
    let spaces = rest.bytes().take(8).take_while(|&byte| byte == b' ').count();
    let (mut depth, mut is_escaped) = (0, false);
    for (at, byte) in rest.bytes().enumerate().skip(spaces).take(300) {
        if !is_escaped {
            depth += i32::from(byte == open) - i32::from(byte == close);
        }
        if depth <= 0 {
            return if at > spaces { at + 1 } else { 0 };
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    0
}

/// Whether the command of this name prints an arrow.
pub(super) fn is_arrow_command(name: &str) -> bool {
    matches!(command(name), Some(Command::Text("→" | "⇒" | "::=" | ":=") | Command::Skip(_, "→")))
}
