//! A worked solution as a LaTeX document.

use super::phrase::{Part, PartKind, Phrase};
use super::solution::Solution;
use crate::write::latex::{terminal, text, variable};

/// `\rules` sets one variable's alternatives as a paragraph, so that long ones wrap and pages break.
const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern}
\usepackage{amsmath}
\usepackage[margin=2.5cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5ex}
\newlength{\headwidth}
\newcommand{\fithead}[1]{\settowidth{\dimen0}{$#1$}\ifdim\dimen0>\headwidth\setlength{\headwidth}{\dimen0}\fi}
\newcommand{\rules}[2]{{\par\raggedright\parskip0pt\leftskip2em\hangindent\dimexpr\headwidth+1.6em\relax
  \makebox[\headwidth][r]{$#1$}${}\to{}$$#2$\par}}
\begin{document}
\section*{Conversion to Chomsky normal form}
";

pub(super) fn document(solution: &Solution) -> String {
    let mut latex = String::from(PREAMBLE);
    for (index, section) in solution.sections.iter().enumerate() {
        let number = if index == 0 { String::new() } else { format!("Step {index}: ") };
        let about = text(&[section.text.what, section.text.why].join(" "));
        latex.extend(["\n\\subsection*{", &number, &text(section.text.title), "}\n", about.trim_end(), "\n"]);
        if !section.reasons.is_empty() {
            latex += "\\begin{enumerate}\\raggedright\\itemsep0pt\\parskip0pt\n";
            section.reasons.iter().for_each(|reason| latex.extend(["\\item ", &phrase(reason), "\n"]));
            latex += "\\end{enumerate}\n";
        }
        latex.extend(["\n", &phrase(&section.summary), "\\nopagebreak\\medskip\n\n\\setlength{\\headwidth}{0pt}"]);
        section.grammar.iter().for_each(|(head, _)| latex.extend(["\\fithead{", &variable(&head.text), "}%\n"]));
        for (head, bodies) in &section.grammar {
            let bodies: Vec<String> = bodies.iter().map(|body| formula(&body.0)).collect();
            latex.extend(["\\rules{", &variable(&head.text), "}{", &bodies.join(" \\mid\n  "), "}\n"]);
        }
    }
    if !solution.notes.is_empty() {
        latex += "\n\\subsection*{Notes}\n";
        solution.notes.iter().for_each(|note| latex.extend([&text(note), "\n\n"]));
    }
    latex + "\\end{document}\n"
}

fn phrase(phrase: &Phrase) -> String {
    let set =
        |run: &[Part]| if run[0].kind == PartKind::Words { text(&run[0].text) } else { format!("${}$", formula(run)) };
    phrase.runs().map(set).collect()
}

fn formula(parts: &[Part]) -> String {
    let mut latex = String::new();
    for (index, part) in parts.iter().enumerate() {
        if index > 0 && part.kind != PartKind::Sign && parts[index - 1].kind != PartKind::Sign {
            latex += if index % 8 == 0 { "\\,\\allowbreak " } else { "\\," };
        }
        latex += &match (part.kind, &*part.text) {
            (PartKind::Sign, "→") => " \\to ".into(),
            (PartKind::Sign, "ε") => "\\varepsilon".into(),
            (PartKind::Sign, _) => "\\dots ".into(),
            (PartKind::Variable, name) => variable(name),
            (_, name) => terminal(name),
        };
    }
    latex
}
