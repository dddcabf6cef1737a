model: adoption
tax: 1
