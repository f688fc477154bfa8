! Queries, and any block by its name and a key. Part of the module slha.

  function get_query(self, query, default, stat, errmsg) result(value)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: query
    real(c_double), intent(in), optional :: default
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: value
    integer(c_int) :: status

    status = slha_query(self%handle, c_text(query), value)
    call settle_number(status, value, default, stat, errmsg)
  end function

  function text_of_query(self, query, stat, errmsg) result(text)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: query
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(len=:), allocatable :: text
    integer(c_int) :: status
    integer(c_size_t) :: length

    text = ''
    status = slha_query_text(self%handle, c_text(query), text, 0_c_size_t, length)
    if (is_short(status, length, text)) &
      status = slha_query_text(self%handle, c_text(query), text, len(text, c_size_t), length)
    call settle_text(status, length, text, stat, errmsg)
  end function

  subroutine set_query(self, query, value, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: query
    real(c_double), intent(in) :: value
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call settle(slha_set_query(writable(self), c_text(query), value), stat, errmsg)
  end subroutine

  subroutine set_query_integer(self, query, value, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: query
    integer, intent(in) :: value
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call set_query_text(self, query, digits_of(value), stat, errmsg)
  end subroutine

  subroutine set_query_text(self, query, text, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: query, text
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call settle(slha_set_query_text(writable(self), c_text(query), c_text(text)), stat, errmsg)
  end subroutine

  subroutine doc_remove(self, query, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: query
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call settle(slha_remove(writable(self), c_text(query)), stat, errmsg)
  end subroutine

  function get_entry(self, block, key, default, stat, errmsg) result(value)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: block
    integer, intent(in) :: key(:)
    real(c_double), intent(in), optional :: default
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: value
    integer(c_int) :: status

    status = slha_block_get(self%handle, c_text(block), int(key, c_int), count_of(key), value)
    call settle_number(status, value, default, stat, errmsg)
  end function

  function text_of_entry(self, block, key, stat, errmsg) result(text)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: block
    integer, intent(in) :: key(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(len=:), allocatable :: text
    integer(c_int) :: status
    integer(c_size_t) :: length

    text = ''
    status = slha_block_get_text(self%handle, c_text(block), int(key, c_int), count_of(key), &
                                 text, 0_c_size_t, length)
    if (is_short(status, length, text)) &
      status = slha_block_get_text(self%handle, c_text(block), int(key, c_int), count_of(key), &
                                 text, len(text, c_size_t), length)
    call settle_text(status, length, text, stat, errmsg)
  end function

  subroutine set_entry(self, block, key, value, comment, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: block
    integer, intent(in) :: key(:)
    real(c_double), intent(in) :: value
    character(len=*), intent(in), optional :: comment
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), allocatable, target :: remark(:)
    integer(c_int) :: status

    status = slha_block_set(writable(self), c_text(block), int(key, c_int), count_of(key), &
      value, text_or_null(comment, remark))
    call settle(status, stat, errmsg)
  end subroutine

  subroutine set_entry_text(self, block, key, text, comment, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: block
    integer, intent(in) :: key(:)
    character(len=*), intent(in) :: text
    character(len=*), intent(in), optional :: comment
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), allocatable, target :: remark(:)
    integer(c_int) :: status

    status = slha_block_set_text(writable(self), c_text(block), int(key, c_int), count_of(key), &
      c_text(text), text_or_null(comment, remark))
    call settle(status, stat, errmsg)
  end subroutine

  subroutine set_entry_integer(self, block, key, value, comment, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: block
    integer, intent(in) :: key(:), value
    character(len=*), intent(in), optional :: comment
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call set_entry_text(self, block, key, digits_of(value), comment, stat, errmsg)
  end subroutine

  function doc_scales(self, block, stat, errmsg) result(items)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: block
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double), allocatable :: items(:)
    real(c_double), allocatable :: room(:)
    integer(c_int) :: status
    integer(c_size_t) :: count

    allocate (room(0))
    status = slha_block_scales(self%handle, c_text(block), room, 0_c_size_t, count)
    deallocate (room)
    allocate (room(count))
    if (status == SLHA_SHORT_BUFFER) &
      status = slha_block_scales(self%handle, c_text(block), room, size(room, kind=c_size_t), count)
    items = room
    call settle(status, stat, errmsg)
  end function

  integer function doc_block_count(self, stat, errmsg) result(number)
    class(slha_doc), intent(in) :: self
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_size_t) :: count

    call settle(slha_block_count(self%handle, count), stat, errmsg)
    number = int(count)
  end function

  function doc_block_name(self, index, stat, errmsg) result(text)
    class(slha_doc), intent(in) :: self
    integer, intent(in) :: index
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(len=:), allocatable :: text
    integer(c_int) :: status
    integer(c_size_t) :: length

    text = ''
    status = slha_block_name(self%handle, from_zero(index), text, 0_c_size_t, length)
    if (is_short(status, length, text)) &
      status = slha_block_name(self%handle, from_zero(index), text, len(text, c_size_t), length)
    call settle_text(status, length, text, stat, errmsg)
  end function

  integer function doc_key_count(self, block, stat, errmsg) result(number)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: block
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_size_t) :: count

    call settle(slha_key_count(self%handle, c_text(block), count), stat, errmsg)
    number = int(count)
  end function

  function doc_key(self, block, index, stat, errmsg) result(items)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: block
    integer, intent(in) :: index
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer, allocatable :: items(:)
    integer(c_int), allocatable :: room(:)
    integer(c_int) :: status
    integer(c_size_t) :: count

    allocate (room(0))
    status = slha_key(self%handle, c_text(block), from_zero(index), room, 0_c_size_t, count)
    deallocate (room)
    allocate (room(count))
    if (status == SLHA_SHORT_BUFFER) &
      status = slha_key(self%handle, c_text(block), from_zero(index), room, size(room, &
          kind=c_size_t), count)
    items = int(room)
    call settle(status, stat, errmsg)
  end function
