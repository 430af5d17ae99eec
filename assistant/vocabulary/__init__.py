"""Known forms and how typed names are matched to them."""
