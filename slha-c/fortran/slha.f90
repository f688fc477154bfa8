! Read, edit and write SUSY Les Houches Accord files. This is the one module to use.
module slha
  use slha_document, only: slha_doc, pdg_name, assignment(=)
  use slha_faults
  use slha_names
  implicit none
  private :: settle, refuse, take_apart
end module
