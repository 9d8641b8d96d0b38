//! A worked solution as a LaTeX document.

use super::blocks::Block;
use crate::messages::{Part, PartKind, Phrase};
use crate::write::latex::{empty, terminal, text, variable};

/// `\rules` sets one variable's alternatives as a paragraph, and `\row` a table's row, so that long ones wrap and
/// columns break. A line breaks before a bar, since one at its end would read as ε. Most lines are short, so there are two columns.
const PREAMBLE: &str = r"\documentclass[10pt]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern}
\usepackage{amsmath}
\usepackage{graphicx}
\usepackage{multicol}
\usepackage[margin=2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6ex}
\setlength{\columnsep}{2em}
\newlength{\headwidth}
\newcommand{\fithead}[1]{\settowidth{\dimen0}{#1}\ifdim\dimen0>\headwidth\setlength{\headwidth}{\dimen0}\fi}
\newcommand{\rules}[2]{{\par\parskip0pt\leftskip1em\hangindent\dimexpr\headwidth+1.6em\relax
  \makebox[\headwidth][r]{$#1$}${}\to{}$$#2$\par}}
\newcommand{\alt}{\allowbreak\mid\nobreak}
\newcommand{\row}[2]{{\par\parskip0pt\leftskip1em\hangindent\dimexpr\headwidth+1em\relax
  \makebox[\dimexpr\headwidth+1em\relax][l]{#1}#2\par}}
\newenvironment{changes}[1]{\begin{list}{#1}{\leftmargin1.6em\labelsep0.4em\labelwidth1.2em
  \topsep0pt\partopsep0pt\itemsep0pt\parsep0pt}}{\end{list}}
\begin{document}
";

pub(super) fn document(title: &str, blocks: &[Block]) -> String {
    let mut latex = format!("{PREAMBLE}\\section*{{{}}}\n", prose(title));
    latex += "\\begin{multicols}{2}\\raggedright\\raggedcolumns\n";
    for block in blocks {
        latex += "\n";
        match block {
            Block::Heading { text: title } => latex.extend(["\\subsubsection*{", &prose(title), "}\n"]),
            Block::Paragraph { text } => latex.extend([&phrase(text), "\n"]),
            Block::List { first, items } => {
                latex += "\\begin{changes}{\\textbullet}\n";
                for (number, item) in (*first..).zip(items) {
                    let label = if *first == 0 { String::new() } else { format!("[{number}.]") };
                    latex.extend(["\\item", &label, " ", &phrase(item), "\n"]);
                }
                latex += "\\end{changes}\n";
            }
            Block::Table { rows } => {
                latex += "\\nopagebreak\\smallskip\\setlength{\\headwidth}{0pt}";
                rows.iter().for_each(|(label, _)| latex.extend(["\\fithead{", &phrase(label), "}%\n"]));
                for (index, (label, members)) in rows.iter().enumerate() {
                    let (font, end) = if index == 0 { ("\\itshape ", "}}\\nopagebreak\n") } else { ("", "}}\n") };
                    latex.extend(["\\row{{", font, &phrase(label), "}}{{", font, &phrase(members), end]);
                }
            }
            Block::Grid { grid } => {
                latex.extend(["\\end{multicols}\n", &grid.fitted_latex(), "\\begin{multicols}{2}\\raggedright\n"]);
            }
            Block::Grammar { lines } => {
                latex += "\\medskip\\setlength{\\headwidth}{0pt}";
                lines.iter().for_each(|(head, _)| latex.extend(["\\fithead{$", &variable(&head.text), "$}%\n"]));
                for (head, bodies) in lines {
                    let bodies: Vec<String> = bodies.iter().map(|body| formula(&body.0)).collect();
                    latex.extend(["\\rules{", &variable(&head.text), "}{", &bodies.join(" \\alt\n  "), "}\n"]);
                }
            }
        }
    }
    latex + "\\end{multicols}\n\\end{document}\n"
}

/// Like [`text`], with the punctuation of other languages, which this document's font encoding has.
fn prose(words: &str) -> String {
    let (mut latex, mut done) = (String::new(), 0);
    for (at, mark) in words.match_indices(['«', '»', '¿', '¡', '\u{A0}']) {
        latex.extend([text(&words[done..at]).as_str(), if mark == "\u{A0}" { "~" } else { mark }]);
        done = at + mark.len();
    }
    latex + &text(&words[done..])
}

fn phrase(phrase: &Phrase) -> String {
    let set =
        |run: &[Part]| if run[0].kind == PartKind::Words { prose(&run[0].text) } else { format!("${}$", formula(run)) };
    phrase.runs().map(set).collect()
}

fn formula(parts: &[Part]) -> String {
    let mut latex = String::new();
    for (index, part) in parts.iter().enumerate() {
        if index > 0 && part.kind != PartKind::Sign && parts[index - 1].kind != PartKind::Sign {
            latex += if index % 8 == 0 { "\\,\\allowbreak " } else { "\\," };
        }
        latex += &match (part.kind, &*part.text) {
            (PartKind::Sign, name) => sign(name).into(),
            (PartKind::Variable, name) => variable(name),
            (_, name) => terminal(name),
        };
    }
    latex
}

fn sign(name: &str) -> &str {
    match name {
        "→" => " \\to ",
        "⇒*" => " \\Rightarrow^* ",
        "ε" | "λ" | "Λ" => empty(name.chars().next().unwrap_or_default()),
        "…" => "\\dots ",
        "Σ" => "\\Sigma ",
        "∅" => "\\emptyset ",
        "{" => "\\{",
        "}" => "\\}",
        "," => ",\\allowbreak ",
        _ => name,
    }
}
