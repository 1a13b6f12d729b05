title: RCAM
version: 0.1.0
quarto-required: ">=1.4.0"
contributes:
  revealjs-plugins:
    # The name is that of the script's global, which is the plugin.
    - name: RCAM
      script:
        - rcam.js
