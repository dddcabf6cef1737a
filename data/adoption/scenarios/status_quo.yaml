model: adoption
