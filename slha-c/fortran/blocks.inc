! Queries, and any block by its name and a key. Part of the module slha.

  function get_query(self, query, keywords, default, stat, errmsg) result(value)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: query
    type(keywords_only), intent(in), optional :: keywords
    real(c_double), intent(in), optional :: default
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: value
    integer(c_int) :: status

    if (present(keywords)) continue
    status = slha_query(readable(self, present(default)), c_text(query), value)
    if (status == SLHA_OK) call slha_fortran_warn_of_query(readable(self), c_text(query))
    call settle_number(status, value, default, stat, errmsg)
  end function

  subroutine text_of_query(self, query, text, default, length, stat, errmsg)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: query
    character(len=*), intent(out) :: text
    character(len=*), intent(in), optional :: default
    integer, intent(out), optional :: length, stat
    character(len=*), intent(inout), optional :: errmsg
    character(len=len(text) + 1) :: buffer
    integer(c_int) :: status
    integer(c_size_t) :: needed

    status = slha_query_text(readable(self, present(default)), c_text(query), &
      buffer, len(buffer, c_size_t), needed)
    call settle_text(status, buffer, needed, text, default, length, stat, errmsg)
  end subroutine

  subroutine set_query(self, query, value, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: query
    real(c_double), intent(in) :: value
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(c_ptr) :: doc

    doc = writable(self)
    call commit(self, doc, slha_set_query(doc, c_text(query), value), stat, errmsg)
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
    type(c_ptr) :: doc

    doc = writable(self)
    call commit(self, doc, slha_set_query_text(doc, c_text(query), c_text(text)), stat, errmsg)
  end subroutine

  subroutine doc_remove(self, query, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: query
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(c_ptr) :: doc

    doc = writable(self)
    call commit(self, doc, slha_remove(doc, c_text(query)), stat, errmsg)
  end subroutine

  function get_entry(self, block, key, keywords, default, stat, errmsg) result(value)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: block
    integer, intent(in) :: key(:)
    type(keywords_only), intent(in), optional :: keywords
    real(c_double), intent(in), optional :: default
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: value
    integer(c_int) :: status

    if (present(keywords)) continue
    status = slha_block_get(readable(self, present(default)), c_text(block), int(key, c_int), &
      count_of(key), value)
    call settle_number(status, value, default, stat, errmsg)
  end function

  subroutine text_of_entry(self, block, key, text, default, length, stat, errmsg)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: block
    integer, intent(in) :: key(:)
    character(len=*), intent(out) :: text
    character(len=*), intent(in), optional :: default
    integer, intent(out), optional :: length, stat
    character(len=*), intent(inout), optional :: errmsg
    character(len=len(text) + 1) :: buffer
    integer(c_int) :: status
    integer(c_size_t) :: needed

    status = slha_block_get_text(readable(self, present(default)), c_text(block), &
      int(key, c_int), count_of(key), buffer, len(buffer, c_size_t), needed)
    call settle_text(status, buffer, needed, text, default, length, stat, errmsg)
  end subroutine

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
    type(c_ptr) :: doc

    doc = writable(self)
    status = slha_block_set(doc, c_text(block), int(key, c_int), count_of(key), &
      value, text_or_null(comment, remark))
    call commit(self, doc, status, stat, errmsg)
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
    type(c_ptr) :: doc

    doc = writable(self)
    status = slha_block_set_text(doc, c_text(block), int(key, c_int), count_of(key), &
      c_text(text), text_or_null(comment, remark))
    call commit(self, doc, status, stat, errmsg)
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
    status = slha_block_scales(readable(self), c_text(block), room, 0_c_size_t, count)
    deallocate (room)
    allocate (room(count))
    if (status == SLHA_SHORT_BUFFER) &
      status = slha_block_scales(readable(self), c_text(block), room, size(room, kind=c_size_t), count)
    items = room
    call settle(status, stat, errmsg)
  end function

  integer function doc_block_count(self, stat, errmsg) result(number)
    class(slha_doc), intent(in) :: self
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_size_t) :: count

    call settle(slha_block_count(readable(self), count), stat, errmsg)
    number = int(count)
  end function

  subroutine doc_block_name(self, index, text, length, stat, errmsg)
    class(slha_doc), intent(in) :: self
    integer, intent(in) :: index
    character(len=*), intent(out) :: text
    integer, intent(out), optional :: length, stat
    character(len=*), intent(inout), optional :: errmsg
    character(len=len(text) + 1) :: buffer
    integer(c_int) :: status
    integer(c_size_t) :: needed

    status = slha_block_name(readable(self), from_zero(index), &
      buffer, len(buffer, c_size_t), needed)
    call settle_text(status, buffer, needed, text, length=length, stat=stat, errmsg=errmsg)
  end subroutine

  integer function doc_key_count(self, block, stat, errmsg) result(number)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: block
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_size_t) :: count

    call settle(slha_key_count(readable(self), c_text(block), count), stat, errmsg)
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
    status = slha_key(readable(self), c_text(block), from_zero(index), room, 0_c_size_t, count)
    deallocate (room)
    allocate (room(count))
    if (status == SLHA_SHORT_BUFFER) &
      status = slha_key(readable(self), c_text(block), from_zero(index), room, size(room, &
          kind=c_size_t), count)
    items = int(room)
    call settle(status, stat, errmsg)
  end function

  subroutine doc_entry(self, block, index, value, key, stat, errmsg)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: block
    integer, intent(in) :: index
    real(c_double), intent(out) :: value
    integer, allocatable, intent(out) :: key(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_int), allocatable :: room(:)
    integer(c_int) :: status
    integer(c_size_t) :: count

    count = 4
    do
      allocate (room(count))
      status = slha_entry(readable(self), c_text(block), from_zero(index), value, room, &
                          size(room, kind=c_size_t), count)
      if (status /= SLHA_SHORT_BUFFER) exit
      deallocate (room)
    end do
    key = int(room(:count))
    call settle(status, stat, errmsg)
  end subroutine
