title: The clean-energy transition, replicated
author: the cleantech developers
copyright: "2026"

only_build_toc_files: true
exclude_patterns: [_build, ".*", "**.ipynb_checkpoints"]  # ".*" keeps .venv out
bibtex_bibfiles: [book/references.bib]

execute:
  execute_notebooks: force
  timeout: 900

parse:
  myst_enable_extensions: [colon_fence, dollarmath]

latex:
  latex_engine: xelatex
  latex_documents: {targetname: cleantech.tex}

sphinx:
  extra_extensions: [sphinx-mathjax-offline]
  local_extensions:
    captions: book/_ext
    fresh: book/_ext
    parallel: book/_ext
    phone: book/_ext
    printed: book/_ext
    solutions: book/_ext
    tables: book/_ext
    titles: book/_ext
  recursive_update: true
  config:
    bibtex_reference_style: author_year
    html_static_path: [book/_static]
    html_css_files: [book.css]
    html_js_files: [book.js]
    html_context: {default_mode: auto}  # or the theme logs an error on every page
    html_theme_options:
      navbar_persistent: []  # or there are two search bars, and the phone menu is dead
    jblatex_load_imgconverter: false
    jblatex_show_tocs: false
    latex_use_xindy: false
    latex_elements:
      extraclassoptions: oneside
      fncychap: ""
      sphinxsetup: "VerbatimColor={gray}{0.97}, VerbatimBorderColor={gray}{0.8}"
      makeindex: ""
      printindex: ""
      preamble: |
        \AtBeginEnvironment{tabulary}{\small}
        \AtBeginEnvironment{longtable}{\small}
        \newenvironment{sphinxVerbatimInput}{}{}
        % The references already have a chapter's heading.
        \renewenvironment{sphinxthebibliography}[1]
          {\def\chapter*##1{}\begin{thebibliography}{#1}}{\end{thebibliography}}
        \titleformat{\chapter}{\huge\bfseries}{\thechapter}{0.7em}{}
        \titlespacing*{\chapter}{0pt}{-20pt}{16pt}
        \fvset{fontsize=\footnotesize}
        \setlength{\emergencystretch}{3em}
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide the code
    nb_execution_raise_on_error: true  # or a failing cell exits 0
    nb_execution_show_tb: true
    nb_render_markdown_format: myst
    nb_mime_priority_overrides: [[html, text/markdown, 5]]  # tables that Sphinx numbers
