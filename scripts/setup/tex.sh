# TeX Live and the fonts that the exported TeX files name, for the tests that compile them.
# shellcheck shell=bash

have_tex() {
    have pdflatex && have lualatex && have kpsewhich || return 1
    local file
    for file in standalone.cls beamer.cls tikz.sty booktabs.sty lmodern.sty fontspec.sty luaotfload.sty \
        DejaVuSans.ttf DejaVuSans-Bold.ttf DejaVuSansMono.ttf NotoSansCJK-Regular.ttc NotoColorEmoji.ttf; do
        kpsewhich $file >/dev/null || return 1
    done
}

# Fails, without ending the script, on a system where they cannot be installed.
need_tex() {
    have_tex && return
    # standalone is in texlive-latex-extra, which brings pdfLaTeX, Beamer, TikZ, booktabs and fontspec.
    apt_install texlive-latex-extra texlive-luatex lmodern fonts-dejavu-core fonts-noto-cjk fonts-noto-color-emoji &&
        have_tex
}
