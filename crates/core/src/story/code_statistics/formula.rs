//! A formula, written once and shown as plain text and in LaTeX.

/// Each sign as text and in LaTeX.
#[rustfmt::skip]
const SIGNS: [(&str, &str); 17] = [
    ("⌈", "\\lceil "), ("⌉", " \\rceil"),
    ("Σ", "\\sum_i"), ("σ", "\\sigma"), ("η", "\\eta"), ("ᵢ", "_i"), ("²", "^2"), ("log", "\\log"), ("max", "\\max"), ("WPL", "\\mathrm{WPL}"), ("×", "\\times"), ("−", "-"), ("…", "\\dots"), ("%", "\\%"), ("≈", "\\approx"), (",", "{,}"), ("\u{a0}", "\\,"),
];

/// Formulas are written once, as text in which `^(…)` is an exponent and `log_(…)` has a base.
pub(super) fn latex(text: &str) -> String {
    let mut out = SIGNS.iter().fold(text.to_owned(), |text, (sign, command)| {
        text.replace(sign, command)
    });
    for mark in ["^", "_"] {
        let mut parts = out
            .split(&format!("{mark}("))
            .map(String::from)
            .collect::<Vec<_>>();
        parts
            .iter_mut()
            .skip(1)
            .for_each(|part| *part = part.replacen(')', "}", 1));
        out = parts.join(&format!("{mark}{{"));
    }
    format!("\\[ {out} \\]")
}

/// The same for people, who write log₂ and 2⁻³.
pub(super) fn readable(text: &str) -> String {
    let mut out = text.to_owned();
    for (mark, digits, minus) in [("^(", "⁰¹²³⁴⁵⁶⁷⁸⁹", '⁻'), ("_(", "₀₁₂₃₄₅₆₇₈₉", '₋')]
    {
        let small = |c: char| {
            if c == '−' {
                Some(minus)
            } else {
                digits.chars().nth(c.to_digit(10)? as usize)
            }
        };
        let convert = |part: &str| {
            let (inside, rest) = part.split_once(')')?;
            Some(inside.chars().map(small).collect::<Option<String>>()? + rest)
        };
        let mut parts = out.split(mark);
        let first = parts.next().unwrap_or_default().to_owned();
        out = parts.fold(first, |all, part| {
            all + &convert(part).unwrap_or_else(|| format!("{mark}{part}"))
        });
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_formula_gives_both_text_and_latex() {
        let formula = "K = Σ 2^(−lᵢ) = 2^(−12) + log_(2) 1/2 ≈ 5%";
        assert_eq!(readable(formula), "K = Σ 2^(−lᵢ) = 2⁻¹² + log₂ 1/2 ≈ 5%");
        assert_eq!(
            latex(formula),
            r"\[ K = \sum_i 2^{-l_i} = 2^{-12} + \log_{2} 1/2 \approx 5\% \]"
        );
    }
}
